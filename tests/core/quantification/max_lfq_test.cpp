#include "core/quantification/max_lfq.h"
#include "core/quantification/normalisation.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class MaxLfqTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void ratios_survive_missing_values_and_one_wrong_ion() {
        const auto profile =
            max_lfq(std::vector<Profile>{{1, 2, 0}, {10, 20, 40}, {0, 200, 400}, {3, 6, 12}, {5, 900, 20}}, 3);
        COMPARE_NEAR(profile[1] / profile[0], 2, 1e-9);
        COMPARE_NEAR(profile[2] / profile[0], 4, 1e-9);
        COMPARE_NEAR(profile[0] + profile[1] + profile[2], 1619, 1e-6);
    }

    void a_sample_that_shares_no_ion_stays_missing() {
        const auto profile = max_lfq(std::vector<Profile>{{1, 2, 0, 0}, {0, 0, 50, 0}}, 4);
        COMPARE_NEAR(profile[1], 2, 1e-9);
        QVERIFY(profile[2] == 0 && profile[3] == 0);
        QCOMPARE(max_lfq({}, 2), Profile(2));
    }

    void normalisation_is_not_pulled_by_a_third_that_changes_one_way() {
        Random random(2);
        std::vector<Profile> ions;
        for (int i = 0; i < 600; ++i) {
            const double level = std::exp(8 * random.uniform());
            const auto noise = [&] { return std::exp(0.3 * (random.uniform() + random.uniform() - 1)); };
            ions.push_back(
                {level * noise(), 3 * level * noise() * (i % 3 == 0 ? 4 : 1), i % 2 == 0 ? 0 : level * noise() / 2, 0});
        }
        const auto factors = normalising_factors(ions, 4);
        COMPARE_NEAR(*factors[0] / *factors[1], 3, 0.1);
        COMPARE_NEAR(*factors[2] / *factors[0], 2, 0.07);
        QVERIFY(!factors[3]);
    }
};

PEPTAIL_SUITE(MaxLfqTest)
#include "max_lfq_test.moc"
