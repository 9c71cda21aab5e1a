#include "tests/core/statistics/raid_table_3.h"

using namespace peptail;
using namespace peptail::test;

class GoodnessTest : public QObject, private RaidTable3 {
    Q_OBJECT

private Q_SLOTS:
    void gives_the_goodness_figures_of_table_3() {
        const auto fit = goodness_of_fit(ln_data_, ln_model_, 3).value();
        COMPARE_NEAR(fit.intercept, -0.00421, 1e-5);
        COMPARE_NEAR(fit.slope, 0.9992, 1e-4);
        COMPARE_NEAR(std::abs(fit.t1), 0.0421, 1e-4);
        COMPARE_NEAR(fit.goodness, 0.96674, 1e-4);
        COMPARE_NEAR(fit.r, 0.99567, 1e-5);
        COMPARE_NEAR(fit.t2, 53.53, 0.1);
        QCOMPARE(fit.degrees_of_freedom, 25);
        COMPARE_NEAR(fit.p_model / 2.58e-27, 1, 0.05);
    }

    void the_weighted_test_fails_a_tenth_of_perfect_models() {
        constexpr int trials = 400;
        Random random(4);
        std::array<int, 2> failed{};
        for (int trial = 0; trial < trials; ++trial) {
            std::vector<ScoredCandidate> scored(20'000);
            for (auto& one : scored) {
                one.score = static_cast<float>(-std::log(1 - random.uniform()));
            }
            for (const bool weighted : {false, true}) {
                ScoreDistribution distribution{.histogram = make_histogram(scored, 0, 0.2), .weighted = weighted};
                distribution.model_exponential_tail(0, std::negate(), 1);
                failed[weighted ? 1 : 0] += distribution.goodness->goodness < least_goodness ? 1 : 0;
            }
        }
        COMPARE_NEAR(failed[1], 0.1 * trials, 0.045 * trials);
        QVERIFY(failed[0] > 0.18 * trials);
    }

    void a_wrong_model_has_a_low_goodness() {
        auto steep = ln_model_;
        std::ranges::transform(steep, steep.begin(), [](double value) { return 1.3 * value; });
        QVERIFY(goodness_of_fit(ln_data_, steep, 0)->goodness < 1e-6);
        std::ranges::reverse(steep);
        QCOMPARE(goodness_of_fit(ln_data_, steep, 0)->p_model, 1);
        QVERIFY(!goodness_of_fit(std::span(ln_data_).first(3), std::span(ln_model_).first(3), 3));
    }
};

PEPTAIL_SUITE(GoodnessTest)
#include "goodness_test.moc"
