#include "core/pipeline/search_job.h"
#include "core/spectra/centroiding.h"
#include "core/support/text.h"
#include "tests/support.h"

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
            const auto extension = Path(fields.front()).extension();
            if (extension == ".mzML" || extension == ".mgf" || extension == ".ms2" || extension == ".gz") {
                QVERIFY2(read_spectra(shared_data() / fields.front()).size() ==
                             parse_number<std::size_t>(fields.back()),
                         std::string(fields.front()).c_str());
                ++files;
            }
        }
        QVERIFY(files >= 35);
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

QTEST_APPLESS_MAIN(RealFilesTest)
#include "real_files_test.moc"
