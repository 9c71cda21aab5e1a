#include "core/scoring/training/rank_training.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class RankTrainingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void training_learns_which_ions_are_there() {
        Random random(3);
        std::vector<LabelledSpectrum> examples;
        for (int i = 0; i < 100; ++i) {
            const Peptide peptide{random_sequence(random, 11) + 'K'};
            examples.push_back({synthetic_spectrum(peptide, random), peptide});
        }
        const auto odds = fit_rank_odds(examples, {0.02});
        const auto total = [&](int ion) {
            float sum = 0;
            for (int level = 0; level < std::ssize(rank_level_names()); ++level) {
                sum += odds.weights[RankOdds::weight_index(ion, level)];
            }
            return sum;
        };
        QVERIFY(total(0) > 2 && total(1) > 2); // y and b
        QVERIFY(total(4) < 0.3);               // a, which the spectra lack
        QVERIFY(odds.per_site < 0);
    }
};

PEPTAIL_SUITE(RankTrainingTest)
#include "rank_training_test.moc"
