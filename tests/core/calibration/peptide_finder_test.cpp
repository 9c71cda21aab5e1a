#include "core/calibration/peptide_finder.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class PeptideFinderTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void the_finder_agrees_with_a_plain_search() {
        Random random(3);
        auto residues = random_sequence(random, 3000);
        const PeptideFinder finder(residues);
        std::ranges::replace(residues, 'L', 'I');
        for (int i = 0; i < 2000; ++i) {
            auto peptide = residues.substr(random.below(3000), 1 + random.below(14));
            peptide[random.below(peptide.size())] = "AIG"[i % 3];
            QCOMPARE(finder.holds(peptide), residues.find(peptide) != std::string::npos);
        }
    }
};

PEPTAIL_SUITE(PeptideFinderTest)
#include "peptide_finder_test.moc"
