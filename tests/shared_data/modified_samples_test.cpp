#include "core/pipeline/search_job.h"
#include "core/support/text.h"
#include "tests/outputs.h"

using namespace peptail;
using namespace peptail::test;

class ModifiedSamplesTest : public QObject {
    Q_OBJECT

    Folder folder_;

    SearchResult search(const Path& spectra, const Path& fasta, const SettingValues& settings = {}) const {
        return search_to_file({{spectra}, {fasta}, settings}, folder_ / "results.peptail");
    }

    /// The one peptide is the whole database.
    SearchResult localise(const Path& spectra, const std::string& sequence) const {
        return search(spectra, folder_.write("one.fasta", ">P\n" + sequence + '\n'),
                      {{"preset", {"high-res"}},
                       {"experiment", {"phospho"}},
                       {"rescore", {"false"}},
                       {"decoys", {"none"}},
                       {"isotope-errors", {"0,1,2"}}});
    }

    static auto confident(const SearchResult& result) {
        return std::ranges::count_if(result.spectra, [](const SearchedSpectrum& one) {
            return !one.best().decoy && one.best().e_value <= 0.01;
        });
    }

    /// Of each serine of "PEPS(0.4)S(0.6)K".
    static std::map<int, double> probabilities_in(std::string_view text) {
        std::map<int, double> probabilities;
        for (int position = 0; !text.empty(); ++position) {
            const char letter = text.front();
            text.remove_prefix(1);
            if (text.starts_with('(')) {
                probabilities[position] = parse_number<double>(text.substr(1, text.find(')') - 1)).value();
                text.remove_prefix(text.find(')') + 1);
            } else if (letter == 'S') {
                probabilities[position] = 0;
            }
        }
        return probabilities;
    }

private Q_SLOTS:
    void initTestCase() {
        if (!std::filesystem::exists(shared_data())) {
            QSKIP("The shared data are absent.");
        }
    }

    void sides_with_maxquant_where_that_is_sure() {
        int compared = 0;
        for (const std::string name : {"phospho/deepflr_sigmamix_mono", "phospho/deepflr_sigmamix_multi"}) {
            const auto result = localise(shared_data() / (name + ".mgf"), "ADEPSSEESDLEIDK");
            const auto theirs = rows_of(shared_data() / (name + "_msms.txt"), "");
            QCOMPARE(result.spectra.size(), theirs.size());
            for (std::size_t i = 0; i < theirs.size(); ++i) {
                const auto sites = probabilities_in(theirs[i].at("Phospho (STY) Probabilities"));
                for (const auto& site : result.spectra[i].best().sites) {
                    if (const double their = sites.at(site.position); std::abs(their - 0.5) >= 0.45) {
                        COMPARE_NEAR(site.probability, their, 0.5);
                        ++compared;
                    }
                }
            }
        }
        QVERIFY(compared >= 15);
    }

    void labelled_runs_need_no_setting_data() {
        QTest::addColumn<QString>("spectra");
        QTest::addColumn<QString>("fasta");
        QTest::newRow("HCD") << "special/tmt_qehfx.mzML" << "special/tmt_qehfx_mouse.fasta";
        QTest::newRow("MS3") << "special/tmt11_ms3_mouse.mzML" << "special/tmt11_ms3_mouse.fasta";
        QTest::newRow("SPS-MS3") << "isobaric/tmt10_sps_ms3_mouse.mzML" << "fasta/mouse_rebuilt.fasta";
    }

    void labelled_runs_need_no_setting() {
        QFETCH(const QString, spectra);
        QFETCH(const QString, fasta);
        const auto count_with = [&](const SettingValues& settings) {
            return confident(
                search(shared_data() / spectra.toStdString(), shared_data() / fasta.toStdString(), settings));
        };
        const auto told = count_with({{"experiment", {"tmt"}}});
        QVERIFY(told > 0);
        QVERIFY(10 * count_with({}) >= 9 * told);
    }
};

PEPTAIL_SUITE(ModifiedSamplesTest)
#include "modified_samples_test.moc"
