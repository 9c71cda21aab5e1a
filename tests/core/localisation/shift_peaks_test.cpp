#include "core/localisation/shift_peaks.h"
#include "tests/core/modified_searches.h"

using namespace peptail;
using namespace peptail::test;

class ShiftPeaksTest : public QObject, private ModifiedSearches {
    Q_OBJECT

private Q_SLOTS:
    void names_a_peak_and_says_how_to_search_for_it() {
        std::size_t modified = 0;
        const auto spectra = changed_spectra(60, [&](Peptide& peptide) {
            if (const auto at = peptide.sequence.find('S', 2); at < peptide.sequence.size() - 2) {
                peptide.modifications = {{static_cast<int>(at), 79.966331}};
                ++modified;
            }
        });
        search_whole(spectra, {{"mass-shift", {"-150,500"}}});
        auto peaks = rows_of(folder_ / "out/mass-shifts.tsv", "mass_shift");
        QCOMPARE(peaks.size(), 1U);
        COMPARE_NEAR(std::stod(peaks[0]["mass_shift"]), 79.9663, 0.001);
        QCOMPARE(peaks[0]["spectra"], std::to_string(modified));
        QVERIFY(peaks[0]["names"].starts_with("Phospho") && peaks[0]["residues"].starts_with("S "));
        QCOMPARE(peaks[0]["variable_mod"], "S+Phospho");
    }
};

PEPTAIL_SUITE(ShiftPeaksTest)
#include "shift_peaks_test.moc"
