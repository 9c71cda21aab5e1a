#include "core/statistics/evd/gumbel.h"
#include "core/statistics/evd/random_peptides.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class GumbelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void the_maxima_of_an_exponential_give_its_gumbel() {
        Random random(2);
        std::vector<float> scores(random_peptide_count);
        std::ranges::generate(scores, [&] { return static_cast<float>(-std::log(1 - random.uniform()) / 3); });
        const auto fit = fit_gumbel_to_bins(scores, random);
        COMPARE_NEAR(fit.lambda, 3, 0.45);
        COMPARE_NEAR(fit.location, std::log(1000) / 3, 0.06);
        QVERIFY(fit.goodness > least_gumbel_goodness);

        // The plain way: shuffle all the scores, and cut them into bins.
        double lambda = 0;
        for (int round = 0; round < 10; ++round) {
            random.shuffle(scores.data(), random_peptide_count);
            std::vector<float> maxima;
            for (auto bin = scores.begin(); bin != scores.end(); bin += 1000) {
                maxima.push_back(*std::max_element(bin, bin + 1000));
            }
            std::ranges::sort(maxima, std::greater());
            lambda += fit_gumbel(maxima).lambda / 10;
        }
        COMPARE_NEAR(fit.lambda, lambda, 0.2);
    }

    void maxima_of_another_shape_fail_the_rule() {
        Random random(3);
        std::vector<float> scores(random_peptide_count, 1);
        QCOMPARE(fit_gumbel_to_bins(scores, random).lambda, 0);
        scores[5] = scores[777] = 9;
        QVERIFY(fit_gumbel_to_bins(scores, random).goodness < least_gumbel_goodness);
    }
};

PEPTAIL_SUITE(GumbelTest)
#include "gumbel_test.moc"
