#include "core/scoring/kscore.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class KscoreTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void kscore_takes_a_bin_and_half_of_each_neighbour() {
        const double whole = (1 - 1.0 / 101) * 1000 * std::log(3) / (3 * std::sqrt(3));
        KscoreScorer scorer;
        for (const auto& [mz, share] : {std::pair(147.1, 1.0), std::pair(148.1, 0.5), std::pair(149.1, 0.0)}) { // y1
            scorer.prepare(std::vector<Peak>{{mz, 400}}, {mz_of(neutral_mass({"GAK"}), 1), 1});
            COMPARE_NEAR(score_peptide(scorer, {"GAK"}), share * whole, 1e-3);
        }
        scorer.prepare(std::vector<Peak>{{148.1, 400}}, {mz_of(neutral_mass({"FGK"}), 1), 1}); // b1, beside y1
        COMPARE_NEAR(score_peptide(scorer, {"FGK"}), whole, 1e-3);
    }
};

PEPTAIL_SUITE(KscoreTest)
#include "kscore_test.moc"
