#include "core/scoring/hyperscore.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class HyperscoreTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void hyperscore_counts_intensity_and_factorials() {
        const Peptide peptide{"WWWWK"};
        const Precursor precursor{mz_of(neutral_mass(peptide), 2), 2};
        // b1, b2 and its isotope, y2; then y1 under m/z 150, the precursor, and y3 under 1% of the base peak.
        std::vector<Peak> peaks = {{187.1, 500},  {373.2, 1000},        {374.1, 900}, {333.2, 200},
                                   {147.1, 5000}, {precursor.mz, 9000}, {519.3, 9}};
        std::ranges::sort(peaks, {}, &Peak::mz);
        HyperscoreScorer scorer({0.5});
        scorer.prepare(peaks, precursor);
        QCOMPARE(filter_hyperscore_peaks(peaks, precursor).size(), 3U);
        COMPARE_NEAR(score_peptide(scorer, peptide), 4 * std::log10(170 * 2 * 1), 1e-5);
        QCOMPARE(score_peptide(scorer, {"GGGG"}), 0);
    }
};

PEPTAIL_SUITE(HyperscoreTest)
#include "hyperscore_test.moc"
