#include "core/quantification/moderated_test.h"
#include "tests/support.h"

#include <numbers>

using namespace peptail;
using namespace peptail::test;

class ModeratedTestTest : public QObject {
    Q_OBJECT

    static double normal(Random& random) {
        return std::sqrt(-2 * std::log(1 - random.uniform())) * std::cos(2 * std::numbers::pi * random.uniform());
    }

    /// Each protein has a variance of its own, and a tenth of the values are missing.
    static std::vector<TwoGroups> unchanged_proteins(int replicates, double unevenness, int seed = 1) {
        Random random(100 * seed + replicates);
        std::vector<TwoGroups> proteins(10'000);
        for (auto& protein : proteins) {
            const double deviation = 0.2 * std::exp(unevenness * normal(random));
            for (int i = 0; i < 2 * replicates; ++i) {
                if (random.below(10) > 0) {
                    (i < replicates ? protein.first : protein.second).push_back(20 + deviation * normal(random));
                }
            }
        }
        return proteins;
    }

private Q_SLOTS:
    void without_a_change_p_values_are_uniform() {
        for (const auto& [replicates, unevenness] : {std::pair(2, 0.0), {3, 0.0}, {3, 0.5}, {6, 0.5}}) {
            std::vector<double> p_values;
            for (int seed = 0; seed < 5; ++seed) {
                for (const auto& change : moderated_t_tests(unchanged_proteins(replicates, unevenness, seed))) {
                    if (change) {
                        p_values.push_back(change->p_value);
                    }
                }
            }
            const auto count = static_cast<double>(p_values.size());
            for (const double level : {0.01, 0.05, 0.25, 0.5, 0.9}) {
                const auto under = std::ranges::count_if(p_values, [level](double p) { return p <= level; });
                // Log-normal variances are not quite those that the prior takes.
                const double misfit = unevenness > 0 ? 0.05 * level : 0;
                COMPARE_NEAR(static_cast<double>(under) / count, level,
                             misfit + 3.5 * std::sqrt(level * (1 - level) / count));
            }
        }
    }

    void changes_are_found_within_their_fdr() {
        auto proteins = unchanged_proteins(3, 0.3);
        for (auto& protein : std::span(proteins).first(1000)) {
            std::ranges::for_each(protein.second, [](double& value) { value += 1; });
        }
        const auto changes = moderated_t_tests(proteins);
        const auto is_found = [](const auto& change) { return change && change->q_value <= 0.05; };
        const auto right = std::count_if(changes.begin(), changes.begin() + 1000, is_found);
        QVERIFY(right > 700);
        QVERIFY(std::count_if(changes.begin() + 1000, changes.end(), is_found) < right / 14);
    }

    void alone_it_is_students_test_and_it_needs_replicates() {
        const auto changes = moderated_t_tests(std::vector<TwoGroups>{{{1, 2, 3}, {4, 5, 6}}, {{1}, {4, 5, 6}}});
        COMPARE_NEAR(changes[0]->t, 3 / std::sqrt(2.0 / 3), 1e-9);
        COMPARE_NEAR(changes[0]->p_value, 0.021312, 1e-6);
        QVERIFY(!changes[1]);
    }
};

PEPTAIL_SUITE(ModeratedTestTest)
#include "moderated_test_test.moc"
