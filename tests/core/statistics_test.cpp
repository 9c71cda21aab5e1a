#include "core/statistics/clt/clt_null.h"
#include "core/statistics/clt/effective_size.h"
#include "core/statistics/fdr.h"
#include "core/proteins/protein_scores.h"
#include "core/support/tails.h"
#include "tests/support.h"

using namespace peptail;

class StatisticsTest : public QObject {
    Q_OBJECT

    // Table 3 of RAId_DbS.
    const std::vector<double> ln_data_ = {0.479518,  0.431753,  0.369235, 0.2708,   0.163419, 0.014358, -0.156812,
                                          -0.340242, -0.551264, -0.79275, -1.04746, -1.34063, -1.63587, -1.96251,
                                          -2.2322,   -2.72001,  -3.00809, -3.52319, -3.94211, -4.31754, -4.72005,
                                          -5.27305,  -5.73387,  -7.04955, -6.55707, -7.368,   -9.44744, -8.75429};
    const std::vector<double> ln_model_ = {0.438266,  0.407608,  0.351511,  0.270076, 0.163403, 0.031592, -0.125259,
                                           -0.307054, -0.513698, -0.745095, -1.00115, -1.28178, -1.58688, -1.91636,
                                           -2.27015,  -2.64814,  -3.05025,  -3.4764,  -3.92649, -4.40045, -4.89819,
                                           -5.41962,  -5.96467,  -6.53326,  -7.1253,  -7.74071, -8.37942, -9.04134};

    static std::vector<double> table_scores() {
        std::vector<double> scores(28);
        for (int row = 0; row < 28; ++row) {
            scores[row] = 0.0284661 + 0.0406658 * row;
        }
        return scores;
    }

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

    void equation_17_gives_and_fits_table_3() {
        const auto scores = table_scores();
        const SkewedPdf printed{0, 0.44454, 0.1, 258};
        const auto fitted = fit_skewed_pdf(scores, ln_data_, 0);
        COMPARE_NEAR(fitted.beta, 0.1, 0.002);
        COMPARE_NEAR(fit_skewed_pdf(scores, ln_model_, 0).ln_c, 0.44454, 0.002);
        for (std::size_t row = 0; row < scores.size(); ++row) {
            COMPARE_NEAR(printed.ln_density(scores[row]), ln_model_[row], 0.02);
            COMPARE_NEAR(fitted.ln_density(scores[row]), ln_model_[row], 0.02);
        }
    }

    void the_fit_recovers_a_skewed_pdf_and_integrates_it() {
        const SkewedPdf truth{0.02, 0.3, 4, 0.9};
        const auto scores = table_scores();
        std::vector<double> values;
        std::ranges::transform(scores, std::back_inserter(values), [&](double s) { return truth.ln_density(s); });
        COMPARE_NEAR(fit_skewed_pdf(scores, values, 0.02).beta, 4, 0.05);
        for (const double score : {0.1, 1.0, 40.0}) {
            double sum = 0;
            for (int i = 0; i < 200'000; ++i) {
                sum += 1e-5 * std::exp(truth.ln_density(score + 1e-5 * (i + 0.5)) - truth.ln_density(score));
            }
            COMPARE_NEAR(truth.ln_tail(score), truth.ln_density(score) + std::log(sum), 1e-4);
        }
    }

    void the_fixed_n_fit_takes_its_shape_from_the_peaks() {
        // Eight peaks of intensity 1 bring the mean of ln I to 1. Then ⟨x²⟩ = 4.2 and ⟨x³⟩ = 14.4.
        const std::vector<double> ln_intensities = {4, 6};
        const SkewedPdf truth{1, 0.7, 14.4 / (4.2 * 4.2), 44 / (6 * 4.2 * std::pow(14.4 / (4.2 * 4.2), 2))};
        const auto fitted = fit_fixed_n_pdf(
            std::vector{1.5, 2.0}, std::vector{truth.ln_density(1.5), truth.ln_density(2)}, 1, ln_intensities, 44);
        COMPARE_NEAR(fitted.beta, truth.beta, 1e-9);
        COMPARE_NEAR(fitted.gamma, truth.gamma, 1e-9);
        COMPARE_NEAR(fitted.ln_c, 0.7, 1e-9);
    }

    void effective_sizes_follow_equations_24_and_25() {
        const auto span = [](std::uint8_t missed, bool canonical) {
            return PeptideSpan{.missed_cleavages = missed, .canonical_start = canonical, .canonical_end = true};
        };
        EffectiveSize size;
        size.add(span(0, true), true, 5);
        size.add(span(1, true), true, 1);
        size.add(span(0, false), true, 3);
        size.add(span(2, false), true, 1);
        size.add(span(1, false), false, 36); // G_n = 40, Σ L_n = 4 and Σ U_n = 2
        QCOMPARE(size.of(span(0, true), SizeRule::eq24), 1);
        QCOMPARE(size.of(span(3, true), SizeRule::eq24), 2);
        QCOMPARE(size.of(span(1, false), SizeRule::eq24), 2 + 1.0 / 3 * 3 / 4 * 40);
        QCOMPARE(size.of(span(2, false), SizeRule::eq25), 2 + 40);
    }

    void protein_scores_follow_massmatrix() {
        COMPARE_NEAR(descriptive_protein_score(std::vector{20.0, 100.0, 0.0}), 110, 0.01);
        // With p₁ = 0.001 and β_c = 5, a match has a mean of 5.4343e-8 and a variance of 2.9720e-7.
        const double z = (6 - 1e7 * 5.4343e-8) / std::sqrt(1e7 * 2.9720e-7);
        COMPARE_NEAR(protein_pp(std::vector{6.0, 4.0}, 1e7, 0.001), -std::log10(std::erfc(z / std::sqrt(2)) / 2), 1e-3);
        QCOMPARE(protein_pp(std::vector{4.0}, 1e7, 0.001), 0);
        QVERIFY(protein_pp(std::vector{300.0}, 1e7, 0.001) > 1000);
    }

    void equation_23_floors_a_p_value() {
        COMPARE_NEAR(ln_p_given_model(std::log(1e-50), 1e-8), std::log(1e-8), 1e-9);
        COMPARE_NEAR(std::exp(ln_p_given_model(std::log(0.2), 0.5)), 0.6, 1e-12);
    }

    void equation_2_is_a_binomial_tail() {
        // p = 1 / (1100 / 110); a count of 2.7 sums from j = 3.
        COMPARE_NEAR(std::exp(ln_p_of_count(2.7, 4, 1, 1100)), 4 * 0.001 * 0.9 + 0.0001, 1e-12);
        QCOMPARE(ln_p_of_count(0, 4, 1, 1100), 0);
    }

    void tails_do_not_underflow() {
        COMPARE_NEAR(ln_binomial_tail(500, 500, 0.01), 500 * std::log(0.01), 1e-8);
        COMPARE_NEAR(ln_binomial_tail(500, 2, 0.5), 0, 1e-9);
        COMPARE_NEAR(ln_normal_tail(29.999999), ln_normal_tail(30.000001), 1e-4);
        COMPARE_NEAR(ln_normal_tail(100), -5005.5242, 1e-3);
    }

    void q_values_come_from_competition() {
        const std::vector<Competitor> hits = {{5, false}, {1, false}, {2, false}, {3, false},
                                              {4, true},  {6, true},  {6, false}};
        QCOMPARE(target_decoy_q_values(hits), (std::vector{0.5, 1 / 3.0, 1 / 3.0, 1 / 3.0, 0.5, 0.6, 0.6}));
        QCOMPARE(target_decoy_q_values(std::vector<Competitor>{{1, true}}), std::vector{1.0});
        QVERIFY(target_decoy_q_values({}).empty());
    }

    void soric_q_values_need_no_decoys() {
        const auto q = soric_q_values(std::vector<Competitor>{{1e-4, false}, {1e-3, false}, {50, false}}, 100);
        COMPARE_NEAR(q[0], 0.01, 1e-5);
        COMPARE_NEAR(q[1], 0.05, 1e-4);
        QCOMPARE(q[2], 1);
    }
};

PEPTAIL_SUITE(StatisticsTest)
#include "statistics_test.moc"
