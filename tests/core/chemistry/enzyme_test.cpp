#include "core/chemistry/enzyme.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class EnzymeTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void enzymes_follow_their_rules() {
        QVERIFY(Enzyme("Trypsin").cuts('K', 'A') && !Enzyme().cuts('K', 'P') && !Enzyme().cuts('A', 'K'));
        QVERIFY(Enzyme("trypsin/p").cuts('R', 'P'));
        const Enzyme custom("[X]|[D],[W]|{PG}");
        QVERIFY(custom.cuts('A', 'D') && custom.cuts('W', 'A') && !custom.cuts('W', 'G') && !custom.cuts('D', 'A'));
        for (const char* bad : {"", "tripsin", "[KR]", "[k]|[X]", "[K]|P"}) {
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, Enzyme{bad});
        }
    }

    void combined_enzymes_cut_where_either_does() {
        const Enzyme both("Trypsin, asp-n,trypsin");
        QCOMPARE(both.name(), "trypsin,asp-n");
        QVERIFY(both.cuts('K', 'A') && both.cuts('A', 'D'));
        QVERIFY(!both.cuts('K', 'P') && !both.cuts('A', 'A'));
        VERIFY_HOLDS(error_of([] { return Enzyme(""); }), "use one of");
        VERIFY_HOLDS(error_of([] { return Enzyme("trypsin,papain"); }), "use one of");
    }

    void no_cleavage_cuts_nowhere() {
        const Enzyme none("No cleavage");
        QCOMPARE(none.name(), "no-cleavage");
        for (char before = 'A'; before <= 'Z'; ++before) {
            for (char after = 'A'; after <= 'Z'; ++after) {
                QVERIFY(!none.cuts(before, after));
            }
        }
    }
};

PEPTAIL_SUITE(EnzymeTest)
#include "enzyme_test.moc"
