#include "core/results/searched_spectrum.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class SearchedSpectrumTest : public QObject {
    Q_OBJECT

    static Hit hit_of(const char* sequence, int charge = 2) { return {.peptide = {sequence}, .charge = charge}; }

    static std::string sequences(const SearchedSpectrum& spectrum) {
        std::string joined;
        for (const auto& hit : spectrum.matches.hits) {
            joined += hit.peptide.sequence + ' ';
        }
        return joined;
    }

private Q_SLOTS:
    void a_skipped_spectrum_has_no_identification() {
        QVERIFY(SearchedSpectrum().identifications().empty());
        QVERIFY(SearchedSpectrum().leading_hits().empty());
    }

    void each_peptide_is_an_identification_with_its_own_precursor() {
        SearchedSpectrum spectrum{.spectrum = {.precursor_mz = 400},
                                  .matches = {9, {hit_of("AK"), hit_of("GK"), hit_of("VK")}}};
        spectrum.add_coeluted(hit_of("VK", 3));
        spectrum.add_coeluted(hit_of("WK"));
        QCOMPARE(sequences(spectrum), "AK VK WK GK ");
        const auto found = spectrum.identifications();
        QCOMPARE(found.size(), 3U);
        QVERIFY(found[0].precursor.source == PrecursorSource::recorded && found[0].precursor.mz == 400);
        QCOMPARE(found[0].hits.back()->peptide.sequence, "GK");
        QVERIFY(found[1].precursor.source == PrecursorSource::window && found[1].precursor.charge == 3);
        COMPARE_NEAR(found[1].precursor.neutral_mass(), neutral_mass({"VK"}), 1e-9);

        spectrum.keep_ranks(1);
        QCOMPARE(sequences(spectrum), "AK VK WK ");
        spectrum.remove_coeluted();
        QCOMPARE(sequences(spectrum), "AK ");
    }
};

PEPTAIL_SUITE(SearchedSpectrumTest)
#include "searched_spectrum_test.moc"
