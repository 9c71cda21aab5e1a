#include "core/io/files/file_kind.h"
#include "core/spectra/centroiding.h"
#include "core/support/text.h"
#include "tests/samples.h"

using namespace peptail;
using namespace peptail::test;

class RealFilesTest : public QObject {
    Q_OBJECT

    Folder folder_;

private Q_SLOTS:
    void initTestCase() {
        if (!std::filesystem::exists(shared_data())) {
            QSKIP("The shared data are absent.");
        }
    }

    void reads_as_many_spectra_as_the_sources_list() {
        const auto sources = read_text(shared_data() / "SOURCES.tsv");
        int files = 0;
        for (const auto line : split(sources, "\r\n")) {
            const auto fields = split(line, "\t");
            if (kind_of_name(fields.front()) != FileKind::unknown) {
                QVERIFY2(read_spectra(shared_data() / fields.front()).size() ==
                             parse_number<std::size_t>(fields.back()),
                         std::string(fields.front()).c_str());
                ++files;
            }
        }
        QVERIFY(files >= 40);
    }

    void every_sample_of_a_format_is_read_and_every_spectrum_is_accounted_for() {
        SearchRequest request{.settings = {{"preset", {"high-res"}}, {"rescore", {"false"}}}};
        std::size_t spectra = 0;
        for (const char* folder : {"formats", "special"}) {
            for (const auto& entry : std::filesystem::directory_iterator(shared_data() / folder)) {
                if (entry.path().extension() == ".mzMLb") { // It needs a converter.
                    continue;
                }
                const bool proteins = kind_of_file(entry) == FileKind::fasta;
                (proteins ? request.fasta : request.spectra).push_back(entry);
                spectra += proteins ? 0 : read_spectra(entry).size();
            }
        }
        QVERIFY(request.spectra.size() >= 26);
        QCOMPARE(search_to_file(request, folder_ / "all.peptail").spectra_read(), spectra);
    }

    void knows_the_analyser_of_every_real_run() {
        using enum Analyser;
        for (const auto& [analyser, files] : std::vector<std::pair<Analyser, std::vector<std::string>>>{
                 {ion_trap,
                  {"runs/bsa_1.mzML", "runs/ecoli_orbitrap_cid.mzML", "runs/yeast_etd.mzML",
                   "special/tmt11_ms3_mouse.mzML", "formats/ltqft_small.mzML", "formats/mzml_psi_tiny_1.1.mzML",
                   "formats/mzxml_zlib_32.mzXML"}},
                 {high_resolution,
                  {"runs/hek293_hcd_2.mzML", "runs/human_lowinput_hcd.mzML", "special/ethcd_fusion.mzML",
                   "special/timstof_pasef.mzML.gz", "special/profile_hcd_exactive_15.mzML", "special/tmt_qehfx.mzML",
                   "formats/mzml_32bit_zlib.mzML", "formats/mzxml_tmt_precursor_zero.mzXML"}},
                 {undeclared, {"runs/yeast_iontrap.ms2", "runs/yeast_maldi.mgf", "special/nocharge_sciex.mzML"}}}) {
            for (const auto& file : files) {
                const auto spectra = read_spectra(shared_data() / file);
                QVERIFY2(std::ranges::count(spectra, analyser, &Spectrum::analyser) == std::ssize(spectra),
                         file.c_str());
            }
        }
        QVERIFY(read_spectra(shared_data() / "special/timstof_pasef.mzML.gz").at(0).ion_mobility > 0.5);
    }

    void xml_exports_are_valid_against_their_schemas() {
        const auto awkward = write_awkward_search(folder_);
        for (const auto& changes : std::vector<SettingValues>{
                 {},
                 {{"enzyme", {"[KR]|{P},[X]|[D]"}},
                  {"specificity", {"semi"}},
                  {"decoys", {"none"}},
                  {"rescore", {"false"}}},
                 {{"specificity", {"none"}}, {"length", {"12-14"}}, {"fixed-mod", {}}, {"variable-mod", {}}}}) {
            auto request = awkward;
            request.settings = overlay(request.settings, changes);
            search_to_folder(request, folder_ / "out");
            for (const auto& [schema, file] :
                 {std::pair("mzIdentML1.2.0.xsd", "results.mzid"), std::pair("pepXML_v122.xsd", "results.pep.xml")}) {
                const auto outcome = run_in(folder_, QString("xmllint --nonet --noout --schema \"%1\" out/%2")
                                                         .arg((shared_data() / "schemas" / schema).c_str(), file));
                QVERIFY2(outcome.status == 0, outcome.error.c_str());
            }
        }
    }

    void numpress_gives_the_same_peaks_in_both_forms() {
        const auto integers = read_spectra(shared_data() / "formats/mzml_numpress_linear_pic.mzML").at(0).peaks;
        const auto logged = read_spectra(shared_data() / "formats/mzml_numpress_linear_slof.mzML").at(0).peaks;
        QVERIFY(integers.size() > 100 && integers.size() == logged.size());
        for (std::size_t i = 0; i < logged.size(); ++i) {
            COMPARE_NEAR(integers[i].intensity, logged[i].intensity, 0.6 + 1e-3 * logged[i].intensity);
        }
    }

    void knows_real_profile_spectra_from_centroids() {
        for (const auto& spectrum : read_spectra(shared_data() / "special/profile_hcd_itraq_erwinia.mgf")) {
            QVERIFY(centroided_peaks(spectrum, {30, true}).size() * 4 < spectrum.peaks.size());
        }
        for (const char* run : {"yeast_iontrap.ms2", "yeast_maldi.mgf", "ecoli_iontrap.mgf", "hct116_hcd_1.mgf"}) {
            for (const auto& spectrum : read_spectra(shared_data() / "runs" / run)) {
                QVERIFY(!looks_like_profile(spectrum.peaks));
            }
        }
    }

    void identifies_real_spectra_with_the_preset_auto() {
        for (const auto& [run, fasta, preset, least] :
             {std::tuple("hek293_hcd_2.mzML", "human.fasta", "high-res", 200U),
              std::tuple("yeast_iontrap.ms2", "yeast.fasta", "ion-trap", 100U)}) {
            const auto result = search_to_file({{shared_data() / "runs" / run}, {shared_data() / "fasta" / fasta}},
                                               folder_ / "real.peptail");
            QCOMPARE(result.settings.preset, preset);
            QVERIFY2(result.accepted(0.05) >= least, std::to_string(result.accepted(0.05)).c_str());
        }
    }
};

PEPTAIL_SUITE(RealFilesTest)
#include "real_files_test.moc"
