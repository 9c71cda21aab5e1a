#include "core/prediction/likelihood.h"
#include "tests/support.h"

#include <numbers>

using namespace peptail;
using namespace peptail::test;

class LikelihoodTest : public QObject {
    Q_OBJECT

    static double best_by_trying_all(std::span<const Emission> pairs, std::uint32_t theoretical,
                                     std::uint32_t observed) {
        if (pairs.empty()) {
            return 0;
        }
        const std::uint32_t t = 1U << pairs[0].theoretical;
        const std::uint32_t o = 1U << pairs[0].observed;
        const double without = best_by_trying_all(pairs.subspan(1), theoretical, observed);
        return (theoretical & t) != 0 || (observed & o) != 0
                   ? without
                   : std::max(without,
                              pairs[0].gain + best_by_trying_all(pairs.subspan(1), theoretical | t, observed | o));
    }

private Q_SLOTS:
    void the_best_configuration_equals_a_search_of_all() {
        Random random(2);
        for (int round = 0; round < 300; ++round) {
            std::array<std::array<double, 6>, 4> drawn{}; // Positions and merits of the two sides
            for (auto& row : drawn) {
                std::ranges::generate(row, [&] { return 6 * random.uniform(); });
            }
            std::ranges::sort(drawn[0]);
            std::ranges::sort(drawn[1]);
            std::vector<Emission> pairs;
            for (std::uint32_t i = 0; i < 36; ++i) {
                if (const double error = drawn[0][i / 6] - drawn[1][i % 6]; std::abs(error) <= 1) {
                    pairs.push_back({i / 6, i % 6, error, drawn[2][i / 6] + drawn[3][i % 6] - 3 - 5 * error * error});
                }
            }
            double sum = 0;
            for (const auto& emission : best_configuration(pairs, 0)) {
                sum += emission.gain;
            }
            COMPARE_NEAR(sum, best_by_trying_all(pairs, 0, 0), 1e-9);
        }
    }

    void the_score_is_the_likelihood_ratio() {
        // One of two equal peaks is emitted, so p = ½; one of two observed peaks is its, over a range of 1000.
        const std::vector<Peak> theoretical = {{200, 1}, {700, 1}};
        const auto match = match_likelihood(theoretical, std::vector<Peak>{{200, 1}, {1200, 1}}, {.sigma = 0.1}, {1});
        COMPARE_NEAR(match.mu, -3, 0.01);
        COMPARE_NEAR(match.score, std::log(0.25 / 2 * 1000 / (0.1 * std::sqrt(2 * std::numbers::pi))), 1e-3);
        QCOMPARE(match_likelihood(theoretical, std::vector<Peak>{{500, 1}}, {}, {1}).score, 0);
        QCOMPARE(match_likelihood({}, {}, {}, {1}).score, 0);
        COMPARE_NEAR(posterior_probabilities(std::vector{900 + std::log(3), 900.0})[0], 0.75, 1e-9);
    }
};

PEPTAIL_SUITE(LikelihoodTest)
#include "likelihood_test.moc"
