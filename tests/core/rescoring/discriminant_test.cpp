#include "core/rescoring/discriminant.h"
#include "tests/core/normal_draws.h"

using namespace peptail;
using namespace peptail::test;

class DiscriminantTest : public QObject, private NormalDraws {
    Q_OBJECT

private Q_SLOTS:
    void the_discriminant_is_calibrated_and_learns_nothing_from_noise() {
        Random random(5);
        std::vector<Feature> features(30, Feature{{}, 0, 1});
        features[0].prior_weight = 1;
        std::vector<HitGroup> groups;
        std::vector<bool> decoys;
        for (std::size_t i = 0; i < 6000; ++i) { // A third are right, and only the first two features show it.
            groups.push_back({i, 1, random.next()});
            decoys.push_back(i % 3 == 1);
            for (std::size_t k = 0; k < features.size(); ++k) {
                features[k].values.push_back(normal(random) + (k < 2 && i % 3 == 0 ? 2 : 0));
            }
        }
        const auto log_odds = cross_validated_log_odds(features, groups, decoys);
        std::array<double, 3> accepted{};
        double expected_wrong = 0;
        for (std::size_t i = 0; i < log_odds.size(); ++i) {
            accepted[i % 3] += log_odds[i] > 0 ? 1 : 0;
            expected_wrong += log_odds[i] > 0 && !decoys[i] ? 1 / (1 + std::exp(log_odds[i])) : 0;
        }
        QVERIFY(accepted[0] > 1750); // The first feature alone finds 1,680.
        COMPARE_NEAR(accepted[1], accepted[2],
                     3 * std::sqrt(accepted[1] + accepted[2])); // Decoys count the wrong targets.
        COMPARE_NEAR(expected_wrong / accepted[2], 1, 0.35);
    }
};

PEPTAIL_SUITE(DiscriminantTest)
#include "discriminant_test.moc"
