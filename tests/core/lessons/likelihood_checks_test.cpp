#include "core/lessons/likelihood_checks.h"
#include "tests/core/inspected_run.h"

using namespace peptail;
using namespace peptail::test;

class LikelihoodChecksTest : public QObject, private InspectedRun {
    Q_OBJECT

    /// Predicted peaks emit with log-odds −3 + 4y. One rival is unrelated.
    static std::vector<KnownSpectrum> simulated() {
        Random random(1);
        std::vector<KnownSpectrum> known(300, {.predicted = {{}, {}}, .tolerance = {0.5}});
        for (auto& one : known) {
            for (int i = 0; i < 40; ++i) {
                const double mz = 200 + 20 * i;
                const auto intensity = static_cast<float>(1.5 * random.uniform());
                one.predicted[0].push_back({mz, intensity});
                one.predicted[1].push_back({mz + 5, intensity});
                if (random.uniform() < 1 / (1 + std::exp(3 - 4.0 * intensity))) {
                    one.observed.push_back({mz, 1});
                }
                one.observed.push_back({mz + 10, 0.5F});
            }
        }
        return known;
    }

private Q_SLOTS:
    void the_slope_of_the_emissions_is_recovered() {
        const auto check = check_emissions(simulated(), 1);
        COMPARE_NEAR(check.slope, 4, 0.2);
        QCOMPARE(check.unmatched.total, 300U * 40);
        QCOMPARE(check.matched.counts.back(), check.matched.total);
        VERIFY_HOLDS(error_of([] { check_emissions({}, 1); }), "the run has 0");
    }

    void a_rival_that_wins_is_an_error() {
        auto known = simulated();
        for (auto& one : std::span(known).first(30)) {
            std::swap(one.predicted[0], one.predicted[1]);
        }
        const auto check = check_posteriors(known, 100);
        QCOMPARE(std::ranges::count_if(check.by_posterior, &Call::wrong), 30);
        QCOMPARE(std::ranges::count_if(check.by_similarity, &Call::wrong), 30);
        const auto& surest = check.bins.back();
        QVERIFY(surest.candidates == 300 && surest.right == 270);
        COMPARE_NEAR(surest.highest - surest.lowest, 2 * 1.96 * std::sqrt(0.09 / 300), 0.005);
    }

    void the_least_sure_calls_are_left_out_first() {
        const std::vector<Call> calls = {{3, false}, {1, true}, {2, false}, {2, false}};
        QCOMPARE(fdr_by_undetermined(calls, false).x, std::vector({0.0, 0.25, 0.75}));
        QCOMPARE(fdr_by_undetermined(calls, false).y, std::vector({0.25, 0.0, 0.0}));
        COMPARE_NEAR(fdr_by_undetermined(calls, true).y[0], 1 / 3.0, 1e-12);
    }

    void a_run_gives_its_confident_spectra() {
        search_small_run();
        const auto material = gather_likelihood_material(*file_);
        QCOMPARE(material.known.size(), 20U);
        QVERIFY(check_emissions(material.known, 1).slope > 0);
        QVERIFY(!material.calls[0].empty() && std::ranges::none_of(material.calls[0], &Call::wrong));
    }
};

PEPTAIL_SUITE(LikelihoodChecksTest)
#include "likelihood_checks_test.moc"
