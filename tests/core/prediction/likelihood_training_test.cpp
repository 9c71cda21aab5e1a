#include "core/prediction/likelihood_training.h"
#include "tests/core/normal_draws.h"

using namespace peptail;
using namespace peptail::test;

class LikelihoodTrainingTest : public QObject, private NormalDraws {
    Q_OBJECT

    /// Section 2.3 of the paper, with 0.9n noise peaks as in its Section 3.
    static SpectrumPair simulate(double mu, double beta, double sigma, Random& random) {
        SpectrumPair pair;
        for (int i = 0; i < 50; ++i) {
            const Peak peak{200 + 26 * (i + random.uniform()), static_cast<float>(0.2 + 1.1 * random.uniform())};
            pair.theoretical.push_back(peak);
            if (random.uniform() < 1 / (1 + std::exp(-mu - beta * peak.intensity))) {
                pair.observed.push_back({peak.mz + sigma * normal(random), static_cast<float>(0.5 + random.uniform())});
            }
        }
        for (int i = 0; i < 45; ++i) {
            pair.observed.push_back({200 + 1300 * random.uniform(), static_cast<float>(0.3 + 0.6 * random.uniform())});
        }
        std::ranges::sort(pair.observed, {}, &Peak::mz);
        return pair;
    }

private Q_SLOTS:
    void recovers_the_parameters_of_table_1() {
        Random random(1);
        for (const auto& [mu, beta, sigma] : {std::tuple(-1.24, 2.97, 0.39), std::tuple(-5.06, 4.74, 0.16)}) {
            std::array<double, 3> means{};
            for (int simulation = 0; simulation < 10; ++simulation) {
                std::vector<SpectrumPair> pairs(50);
                std::ranges::generate(pairs, [&] { return simulate(mu, beta, sigma, random); });
                const auto model = train_emission_model(pairs, {2});
                means = {means[0] + model.mu / 10, means[1] + model.beta / 10, means[2] + 2 * model.sigma / 10};
            }
            COMPARE_NEAR(means[0], mu, 0.35);
            COMPARE_NEAR(means[1], beta, 0.35);
            COMPARE_NEAR(means[2], sigma, 0.08 * sigma);
        }
    }
};

PEPTAIL_SUITE(LikelihoodTrainingTest)
#include "likelihood_training_test.moc"
