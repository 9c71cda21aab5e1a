#include "core/inspection/result_inspector.h"
#include "core/pipeline/merge_job.h"
#include "core/pipeline/search_job.h"
#include "tests/support.h"

#include <set>

using namespace peptail;
using namespace peptail::test;

/// Real HCD spectra from a 4 m/z window, most of which hold several peptides.
class ChimericSpectraTest : public QObject {
    Q_OBJECT

    Folder folder_;

    static SearchRequest request(const char* precursors) {
        return {{shared_data() / "runs/hek293_hcd_4.mzML"},
                {shared_data() / "fasta/human.fasta"},
                {{"preset", {"high-res"}}, {"precursors", {precursors}}}};
    }

private Q_SLOTS:
    void initTestCase() {
        if (!std::filesystem::exists(shared_data() / "runs")) {
            QSKIP("The shared data are absent.");
        }
    }

    void the_ms1_scans_add_peptides_each_within_its_own_precursor() {
        const auto recorded = search_to_folder(request("recorded"), folder_ / "recorded");
        const auto result = search_to_folder(request("auto"), folder_ / "auto");
        QVERIFY(result.accepted(0.05) > 1.15 * recorded.accepted(0.05));
        std::set<std::pair<bool, PrecursorSource>> kinds;
        std::size_t most_peptides = 0;
        for (const auto& spectrum : result.spectra) {
            const double offset = result.instrument_of(spectrum).precursor_offset;
            most_peptides = std::max(most_peptides, spectrum.identifications().size());
            for (const auto& hit : spectrum.matches.hits) {
                kinds.emplace(hit.coeluted, hit.source());
                const double mass = spectrum.precursor(hit).neutral_mass() - hit.isotope_error * isotope_spacing;
                QVERIFY(hit.source() == PrecursorSource::window ||
                        std::abs(1e6 * (mass / neutral_mass(hit.peptide) - 1) - offset) < 20.1);
                QVERIFY(hit.source() != PrecursorSource::survey || hit.window_share > 0);
            }
        }
        QCOMPARE(kinds.size(), 5U);
        QVERIFY(!kinds.contains({false, PrecursorSource::window}));
        QVERIFY(most_peptides >= 3 && most_peptides <= 5);
        for (const auto& spectrum : recorded.spectra) {
            QVERIFY(spectrum.best().source() == PrecursorSource::recorded && !spectrum.best().window_share);
        }
    }

    void the_results_file_explains_every_peptide_again() {
        const auto file = std::make_shared<const ResultsFile>(folder_ / "auto/results.peptail");
        ResultInspector inspector(file);
        const auto& spectra = file->result().spectra;
        for (std::size_t index = 0; index < 30; ++index) {
            const auto& hits = spectra[index].matches.hits;
            for (std::size_t rank = 0; rank < spectra[index].leading_hits().size(); ++rank) {
                const auto statistics = inspector.explain(index, inspector.own_method(), hits, rank).value();
                QVERIFY(hits[rank].coeluted || !hits[rank].runner_up_isomer.empty() ||
                        std::abs(statistics.trials / spectra[index].matches.candidates - 1) < 0.2);
                const ChargedPeptide peptide{hits[rank].peptide, hits[rank].charge};
                QVERIFY(hits[rank].source() != PrecursorSource::survey ||
                        annotate(*file, index, {&peptide, 1}).peptides[0].envelope);
            }
        }
    }

    void shards_and_slices_give_the_same_table() {
        std::vector<Path> parts;
        for (const std::uint32_t index : {0, 1}) {
            auto part = request("auto");
            part.shard = {index, 2};
            part.settings["memory"] = {index == 0 ? "0.3" : "0"};
            search_to_folder(part, parts.emplace_back(folder_ / std::to_string(index)));
        }
        merge_to_folder({parts}, folder_ / "merged");
        QVERIFY(read_text(folder_ / "merged/psms.tsv") == read_text(folder_ / "auto/psms.tsv"));
    }
};

PEPTAIL_SUITE(ChimericSpectraTest)
#include "chimeric_spectra_test.moc"
