#include "core/io/results/results_file.h"
#include "core/pipeline/batch_reader.h"
#include "tests/core/input_searches.h"
#include "tests/samples.h"

using namespace peptail;
using namespace peptail::test;

class SearchedInputsTest : public QObject, private InputSearches {
    Q_OBJECT

    SearchResult search_files(const std::vector<Path>& spectra, const Path& fasta) const {
        return search_to_folder({spectra, {fasta}, {{"preset", {"high-res"}}}, {"pepxml", "mzid", "mztab", "pin"}},
                                folder_ / "case");
    }

private Q_SLOTS:
    void each_charge_is_searched_and_the_spectrum_counts_once() {
        const auto spectra = clean_spectra();
        auto twice = spectra;
        std::ranges::for_each(twice, [](Spectrum& one) { one.charges = {1, 2}; });
        for (const auto& text :
             {replaced(to_mgf(spectra), "2+", "1+ and 2+"), replaced(to_mgf(spectra), "2+", ""), to_ms2(twice)}) {
            const auto result = search(text);
            QCOMPARE(best_of(result), peptides_);
            QCOMPARE(result.spectra_read(), 4U);
        }
        QCOMPARE(search(replaced(to_mgf(spectra), "2+", "0"), {{"charges", {"3-4"}}}).spectra.size(), 0U);
    }

    void what_cannot_be_searched_is_counted_in_the_summary() {
        auto spectra = clean_spectra();
        spectra[0].negative = true;
        spectra[1].peaks.clear();
        spectra[2].precursor_mz = 0;
        const auto result = search(to_mzml(spectra), {}, ">empty\n>X\nAAAAXAAAAK\n");
        QCOMPARE(best_of(result), std::vector{peptides_[3]});
        QCOMPARE(result.skipped.size(), 3U);
        for (const char* reason :
             {"negative", "\"no peaks\": 1", "\"no precursor\": 1", "with no sequence\": 1", "B, X or Z\": 1"}) {
            VERIFY_HOLDS(read_text(folder_ / "out/summary.json"), reason);
        }
        QCOMPARE(search(replaced(to_mgf(clean_spectra()), "2+", "2-")).skipped.begin()->second, 4U);
    }

    void ion_types_follow_each_spectrum() {
        auto spectra = clean_spectra();
        for (const auto& [place, activation] :
             {std::pair(1, Activation::electron), std::pair(2, Activation::electron_and_collision)}) {
            spectra[place].activation = activation;
            spectra[place].peaks.clear();
            for (const auto& ion : fragments({peptides_[place]}, main_series(Activation::electron), 1)) {
                spectra[place].peaks.push_back({ion.mz, 100});
            }
        }
        const auto mixed = search(to_mzml(spectra));
        QCOMPARE(best_of(mixed), peptides_);
        QVERIFY(std::ranges::all_of(mixed.spectra, [](const auto& one) { return one.best().e_value < 1e-4; }));
        spectra[1].activation = Activation::collision;
        QVERIFY(search(to_mzml(spectra)).spectra.at(1).best().e_value > 1e-2);
    }

    void an_mgf_of_etd_spectra_is_searched_with_their_ions() {
        const auto result = search_files({case_file("etd-in-mgf/a.mgf")}, case_file("etd-in-mgf/db.fasta"));
        QCOMPARE(result.spectra.size(), 2U);
        QCOMPARE(result.spectra[0].best().peptide.sequence, "ENIVYQCWER");
        QCOMPARE(result.spectra[1].best().peptide.sequence, "QIPVAMTLEK");
        QVERIFY(std::ranges::all_of(result.spectra, [](const auto& one) { return one.best().e_value < 1e-7; }));
    }

    void a_blank_run_among_good_ones_gets_a_warning() {
        const auto good = case_file("blank-run-stops-batch/a.mgf");
        const auto fasta = case_file("blank-run-stops-batch/db.fasta");
        for (const auto& blank :
             {case_file("blank-run-stops-batch/blank.mzML"), folder_.write("blank.mgf", "COM=blank\n"),
              folder_.write("blank.ms2", "H\tExtractor\ttest\n")}) {
            for (const auto& files : {std::vector{good, blank}, std::vector{blank, good}}) {
                const auto result = search_files(files, fasta);
                QCOMPARE(result.spectra.size(), 2U);
                QCOMPARE(result.warnings.count(blank.filename().string() + " holds no MS2 spectrum"), 1U);
            }
            VERIFY_HOLDS(error_of([&] { search_files({blank}, fasta); }), "it holds no MS2 spectrum");
            QCOMPARE(BatchReader({blank}, true).next({}).closed_runs.at(0).size(), 1U);
        }
        VERIFY_HOLDS(error_of([&] { search_files({folder_ / "blank.mgf", folder_ / "blank.ms2"}, fasta); }),
                     "nor does any other file");
        VERIFY_HOLDS(error_of([&] { search_files({good, folder_.write("bad.mgf", "")}, fasta); }), "it is empty");
        for (const char* cut : {"COM=bla", "H\tExtra", "<mzML><run>"}) {
            VERIFY_HOLDS(error_of([&] { search_files({good, folder_.write("bad.mgf", cut)}, fasta); }), "bad.mgf");
        }
    }

    void profiles_are_centroided_unless_declared_as_centroids() {
        auto spectra = clean_spectra();
        const auto count = spectra[0].peaks.size();
        for (auto& one : spectra) {
            for (const auto peak : std::exchange(one.peaks, {})) {
                for (int step = -6; step <= 6; ++step) {
                    one.peaks.push_back(
                        {peak.mz + 0.003 * step, peak.intensity * std::exp(-0.3F * static_cast<float>(step * step))});
                }
            }
        }
        const auto searched_peaks = [&](const std::string& text) {
            const auto result = search(text);
            return best_of(result) == peptides_
                       ? result.settings.searched_peaks(ResultsFile(folder_ / "out/results.peptail").spectrum(0)).size()
                       : 0;
        };
        COMPARE_NEAR(1.0 * searched_peaks(to_mgf(spectra)), count, 3);
        QCOMPARE(searched_peaks(to_mzml(spectra)), 13 * count);
        spectra[0].mode = PeakMode::profile;
        COMPARE_NEAR(1.0 * searched_peaks(to_mzml(spectra)), count, 3);
    }

    void rare_residues_stacked_modifications_and_losses_are_searched() {
        Random random(6);
        const std::vector<std::string> wanted = {"AUDEOFJGHK", "GC[+57][+14]DEFAWK", "[-60]-WEDNAYHLSK"};
        Spectra spectra(wanted.size());
        std::ranges::transform(wanted, spectra.begin(),
                               [&](const auto& one) { return synthetic_spectrum(parse_proforma(one), random); });
        const auto result = search(to_mgf(spectra), {{"fixed-mod", {"C+57"}}, {"variable-mod", {"C+14", "nterm:W-60"}}},
                                   ">Q\nAUDEOFJGHKGCDEFAWKWEDNAYHLSK\n");
        QCOMPARE(best_of(result), wanted);
        COMPARE_NEAR(residue_mass('U'), 150.953636, 1e-5); // C₃H₅NOSe
        COMPARE_NEAR(residue_mass('O'), 237.147727, 1e-5); // C₁₂H₁₉N₃O₂
        QCOMPARE(residue_mass('J'), residue_mass('L'));
        for (const auto& ion :
             fragments(parse_proforma("[-56]-G[-56]AWK"), main_series(Activation::electron_and_collision), 2)) {
            QVERIFY(ion.mz > 0);
        }
    }
};

PEPTAIL_SUITE(SearchedInputsTest)
#include "searched_inputs_test.moc"
