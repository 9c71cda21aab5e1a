#include "core/io/engines/calibration_file.h"
#include "core/io/inputs/model_files.h"
#include "core/io/inputs/settings_file.h"
#include "core/io/results/results_file.h"
#include "core/io/results/tables.h"
#include "core/pipeline/merge_job.h"
#include "core/pipeline/search_job.h"
#include "core/support/text.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

/// What users stored with the first release. That release wrote every file in the folder, but for the two inputs.
class FirstReleaseFilesTest : public QObject {
    Q_OBJECT

    Path stored_ = source_folder() / "tests/fixtures/first-release";
    Folder folder_;

    /// Opening a results file for writing must not touch the fixture.
    Path copy_of(const std::string& name) const { return folder_.write(name, read_text(stored_ / name)); }

private Q_SLOTS:
    void results_open_whole_with_their_coeluted_hits_and_verdicts() {
        const ResultsFile file(copy_of("results.peptail"));
        const auto& result = file.result();
        const auto table = psm_header() + psm_rows(result, 0, result.spectra.size());
        const auto written = read_text(stored_ / "psms.tsv");
        const auto rows = split(table, "\n");
        const auto written_rows = split(written, "\n");
        QCOMPARE(rows.size(), written_rows.size());
        for (std::size_t i = 0; i < rows.size(); ++i) {
            QVERIFY(rows[i].starts_with(std::string(written_rows[i]) + '\t'));
        }
        QCOMPARE(result.spectra[0].identifications().size(), 2U);
        QCOMPARE(result.run_of(result.spectra[0]).sample, "mixed");
        QCOMPARE(result.run_details.at(0).instruments.at(0).fragment_tolerance, (Tolerance{30, true}));
        QVERIFY(file.reviews() == (Reviews{{{0, 2}, {Verdict::accepted, "second peptide"}},
                                           {{3, 1}, {Verdict::rejected, ""}},
                                           {{5, 3}, {Verdict::none, "a runner-up"}}}));
    }

    void they_take_new_verdicts_beside_the_old() {
        const auto path = copy_of("results.peptail");
        ResultsFile(path).store({{{1, 2}, {Verdict::rejected, "new"}}});
        const auto reviews = ResultsFile(path).reviews();
        QCOMPARE(reviews.size(), 4U);
        QCOMPARE(review_of(reviews, {1, 2}).note, "new");
    }

    void a_merge_carries_verdicts_to_their_peptides() {
        const ResultsFile before(copy_of("results.peptail"));
        merge_to_folder({{before.path()}}, folder_ / "merged");
        const ResultsFile after(folder_ / "merged/results.peptail");
        const auto reviews = after.reviews();
        QCOMPARE(reviews.size(), 3U);
        for (const auto& [id, review] : before.reviews()) {
            const auto& spectrum = before.result().spectra[id.spectrum];
            const auto moved = find_hit(after.result(), key_of(spectrum, spectrum.matches.hits[id.rank - 1]));
            QVERIFY(review_of(reviews, moved.value()) == review);
        }
    }

    void a_shard_merges_with_one_of_today() {
        const SearchRequest second{.spectra = {"mixed.mgf"},
                                   .fasta = {"proteins.fasta"},
                                   .settings = read_settings(stored_ / "settings.toml"),
                                   .shard = Shard{1, 2}};
        const auto earlier_folder = std::filesystem::current_path();
        std::filesystem::current_path(stored_); // A run is known by its path.
        search_to_file(second, folder_ / "today.peptail");
        std::filesystem::current_path(earlier_folder);
        for (const auto& other : {copy_of("shard-2.peptail"), folder_ / "today.peptail"}) {
            const auto merged = merge_to_folder({{copy_of("shard-1.peptail"), other}}, folder_ / "merged");
            QCOMPARE(merged.accepted(0.05), 40U);
            QCOMPARE(merged.coeluted(0.05), 40U);
        }
    }

    void settings_keep_their_values() {
        const auto stored = read_settings(stored_ / "settings.toml");
        const auto resolved = to_values(resolve_settings(stored));
        QVERIFY(stored.size() > 30);
        for (const auto& [name, values] : stored) {
            QCOMPARE(resolved.at(name), values);
        }
    }

    void a_model_and_a_calibration_are_written_back_as_they_were() {
        QVERIFY(to_text(read_fragment_model(stored_ / "fragment-model.tsv")) ==
                read_text(stored_ / "fragment-model.tsv"));
        QVERIFY(calibration_json(read_calibration(stored_ / "calibration.json")) ==
                read_text(stored_ / "calibration.json"));
    }
};

PEPTAIL_SUITE(FirstReleaseFilesTest)
#include "first_release_files_test.moc"
