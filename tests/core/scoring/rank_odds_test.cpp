#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class RankOddsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void odds_round_trip() {
        QVERIFY(parse_rank_model(to_text(shipped_rank_model())) == shipped_rank_model());
        VERIFY_HOLDS(error_of([] { parse_rank_model("peptail-rank-odds\t2\n"); }), "version");
        VERIFY_HOLDS(error_of([] { parse_rank_model("peptail-rank-odds\t1\nheader\nlow\trank:0\t1\n"); }), "bad row");
    }
};

PEPTAIL_SUITE(RankOddsTest)
#include "rank_odds_test.moc"
