#include "core/annotation/companion_peaks.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class CompanionPeaksTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void isotopes_the_precursor_and_immonium_ions_are_explained() {
        const ChargedPeptide peptide{{"AGFTEK"}, 3};
        const double y4 = mz_of(neutral_mass({"FTEK"}), 1);
        const std::vector<Peak> peaks{{120.0808, 50},
                                      {mz_of(neutral_mass({"FTEK"}), 3), 40},
                                      {mz_of(neutral_mass(peptide.peptide), 3), 30},
                                      {y4, 100},
                                      {y4 + isotope_spacing, 25},
                                      {y4 + 2 * isotope_spacing, 90}};
        const auto plain = annotate(peaks, {&peptide, 1}, Activation::collision, {20, true});
        QCOMPARE(plain.claims, (std::vector{0, 1, 0, 1, 0, 0}));
        const auto full = annotate(peaks, {&peptide, 1}, Activation::collision, {20, true}, {.companions = true});
        std::vector<std::string> labels;
        std::ranges::transform(full.peptides[0].companions, std::back_inserter(labels), &Companion::label);
        QCOMPARE(labels, (std::vector<std::string>{"y4 +1", "[M]+++", "iF"}));
        COMPARE_NEAR(full.unexplained, 90 / 335.0, 1e-6);
    }
};

PEPTAIL_SUITE(CompanionPeaksTest)
#include "companion_peaks_test.moc"
