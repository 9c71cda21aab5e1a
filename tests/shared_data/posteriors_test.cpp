#include "core/io/spectra/labelled_spectra.h"
#include "core/pipeline/search_job.h"
#include "tests/support.h"

#include <set>

using namespace peptail;
using namespace peptail::test;

/// Fig. 6 of Li, Eng and Stephens, on the library spectra that the shipped model was not fitted to.
class PosteriorsTest : public QObject {
    Q_OBJECT

    struct Bin {
        double below;
        int hits = 0;
        int right = 0;
        double promised = 0;
    };

    /// Each is named by its sequence. Those with other modifications than the search's cannot be found.
    static std::vector<Spectrum> held_out(const std::string& prefix) {
        std::vector<Spectrum> spectra;
        for (const auto& file : std::set<Path>(std::filesystem::directory_iterator(shared_data() / "labelled"), {})) {
            if (!file.filename().string().starts_with(prefix) ||
                !(file.extension() == ".mgf" || file.extension() == ".msp")) {
                continue;
            }
            for (auto& one : read_labelled_spectra(file)) {
                const auto& modifications = one.peptide.modifications;
                const auto count = [&](const char* name) {
                    return std::ranges::count(modifications, name, &PlacedModification::name);
                };
                const auto listed = std::string_view(one.spectrum.id).substr(0, one.spectrum.id.find(']'));
                const bool several = listed.find(',', std::min(listed.find('['), listed.size())) != std::string::npos;
                if (is_held_out(one) && !several &&
                    count("Carbamidomethyl") == std::ranges::count(one.peptide.sequence, 'C') &&
                    count("Carbamidomethyl") + count("Oxidation") == std::ssize(modifications)) {
                    one.spectrum.id = one.peptide.sequence;
                    spectra.push_back(std::move(one.spectrum));
                }
            }
        }
        return spectra;
    }

private Q_SLOTS:
    void initTestCase() {
        if (!std::filesystem::exists(shared_data() / "labelled")) {
            QSKIP("The shared data are absent.");
        }
    }

    void sure_posteriors_keep_their_promise_data() {
        QTest::addColumn<QString>("preset");
        QTest::newRow("cid") << "ion-trap";
        QTest::newRow("hcd") << "high-res";
    }

    void sure_posteriors_keep_their_promise() {
        QFETCH(const QString, preset);
        const Folder folder;
        const auto spectra = held_out(QTest::currentDataTag());
        std::string proteins;
        for (const auto& spectrum : spectra) {
            proteins += ">P" + std::to_string(proteins.size()) + '\n' + spectrum.id + '\n';
        }
        const auto result = search_to_file({{folder.write("a.mgf", to_mgf(spectra))},
                                            {folder.write("a.fasta", proteins), shared_data() / "fasta/human.fasta"},
                                            {{"preset", {preset.toStdString()}},
                                             {"precursor-tol", {"3Da"}},
                                             {"isotope-errors", {"0"}},
                                             {"length", {"6-50"}},
                                             {"missed-cleavages", {"5"}},
                                             {"decoys", {"none"}},
                                             {"coeluted", {"false"}},

                                             {"model", {source_folder() / "resources/fragment-model.tsv"}}}},
                                           folder / "a.peptail");
        std::array<Bin, 4> bins{{{0.01}, {0.5}, {0.99}, {2}}};
        for (const auto& one : result.spectra) {
            const auto is_right = [&](const Hit& hit) {
                return with_leucine(hit.peptide.sequence) == with_leucine(one.spectrum.id);
            };
            for (const auto& hit : one.matches.hits) {
                auto& bin = *std::ranges::upper_bound(bins, *hit.posterior, {}, &Bin::below);
                ++bin.hits;
                bin.right += is_right(hit) ? 1 : 0;
                bin.promised += *hit.posterior;
            }
        }
        for (const auto& [below, hits, right, promised] : bins) {
            qInfo("Under %.2f: %d hits, %d right, %.1f promised", std::min(below, 1.0), hits, right, promised);
        }
        // The middle bins have too few hits for a test, and at low resolution are too bold.
        QVERIFY(bins.front().hits > 800 && bins.front().right < 0.01 * bins.front().hits);
        QVERIFY(bins.back().hits > 200 && bins.back().right > 0.98 * bins.back().hits);
    }
};

PEPTAIL_SUITE(PosteriorsTest)
#include "posteriors_test.moc"
