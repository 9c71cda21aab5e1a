#include "core/inspection/teaching_tails.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class TeachingTailsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void simple_tails_recover_their_own_distributions() {
        Random random(5);
        std::vector<float> exponential(100'000);
        std::ranges::generate(exponential, [&] { return -std::log(1 - random.uniform()) / 2; });
        const auto histogram = histogram_of(exponential);
        COMPARE_NEAR(fit_exponential(histogram)->rate, 2, 0.2);
        COMPARE_NEAR(fit_gaussian(histogram)->mean, 0.5, 0.01);
        COMPARE_NEAR(fit_gaussian(histogram)->deviation, 0.5, 0.01);
        const auto maxima = deal_maxima(exponential, 100);
        COMPARE_NEAR(maxima.fit.lambda, 2, 0.15);
        COMPARE_NEAR(maxima.fit.location, std::log(100) / 2, 0.05);
    }
};

PEPTAIL_SUITE(TeachingTailsTest)
#include "teaching_tails_test.moc"
