#include "core/statistics/fdr.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class FdrTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void q_values_come_from_competition() {
        const std::vector<Competitor> hits = {{5, false}, {1, false}, {2, false}, {3, false},
                                              {4, true},  {6, true},  {6, false}};
        QCOMPARE(target_decoy_q_values(hits), (std::vector{0.5, 1 / 3.0, 1 / 3.0, 1 / 3.0, 0.5, 0.6, 0.6}));
        QCOMPARE(target_decoy_q_values(std::vector<Competitor>{{1, true}}), std::vector{1.0});
        QVERIFY(target_decoy_q_values({}).empty());
    }

    void sure_hits_of_a_small_sample_reach_one_per_cent() {
        const std::vector<RankedHit> hits{{1, false}, {2, false}, {3, false}, {4, true}, {5, false}};
        const auto q_values = small_sample_q_values(hits, std::vector{0.001, 0.001, 0.298, 0.5, 0.9});
        COMPARE_NEAR(q_values[1], 0.001, 1e-9);
        COMPARE_NEAR(q_values[2], 0.1, 1e-9);
        QCOMPARE(q_values[4], competition_q_values(hits)[4]);
    }

    void soric_q_values_need_no_decoys() {
        const auto q = soric_q_values(std::vector<Competitor>{{1e-4, false}, {1e-3, false}, {50, false}}, 100);
        COMPARE_NEAR(q[0], 0.01, 1e-5);
        COMPARE_NEAR(q[1], 0.05, 1e-4);
        QCOMPARE(q[2], 1);
    }
};

PEPTAIL_SUITE(FdrTest)
#include "fdr_test.moc"
