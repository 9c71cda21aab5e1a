#include "core/pipeline/merge_job.h"
#include "tests/made_studies.h"
#include "tests/outputs.h"

using namespace peptail;
using namespace peptail::test;

class QuantificationStageTest : public QObject {
    Q_OBJECT

    Folder folder_;

    /// The share of the table's rows whose ratio is within 15% of the made one.
    static double share_right(const Path& table, const std::string& over, const std::string& under) {
        const auto rows = rows_of(table, "accession");
        const auto is_right = [&](const Row& row) {
            const double wanted =
                std::stoi(row.at("accession").substr(1)) % MadeStudy::one_in_changed == 0 ? MadeStudy::change : 1;
            return !row.at(over).empty() && !row.at(under).empty() &&
                   std::abs(std::log(std::stod(row.at(over)) / std::stod(row.at(under)) / wanted)) < 0.15;
        };
        return static_cast<double>(std::ranges::count_if(rows, is_right)) / MadeStudy::proteins;
    }

private Q_SLOTS:
    void label_free_runs_give_the_made_changes_and_a_merge_the_same_bytes() {
        auto request = MadeStudy(folder_).label_free();
        request.exports = {"msstats", "ssl", "mztab", "html", "xlsx"};
        const auto result = search_to_folder(request, folder_ / "whole");
        QVERIFY(share_right(folder_ / "whole/protein-quantities.tsv", "treated 1", "control 2") > 0.95);
        QVERIFY(result.quantification.runs[1].transferred > 30);
        for (const auto& row : rows_of(folder_ / "whole/protein-changes.tsv", "accession")) {
            if (std::stoi(row.at("accession").substr(1)) % MadeStudy::one_in_changed == 0) {
                QVERIFY(std::stod(row.at("q_value")) < 0.01 && row.at("condition") == "treated");
                COMPARE_NEAR(std::stod(row.at("log2_ratio")), 2, 0.15);
            }
        }
        VERIFY_HOLDS(read_text(folder_ / "whole/msstats.csv"), ",2,NA,0,L,treated,treated 1,treated_1.mzML,1,");
        VERIFY_HOLDS(read_text(folder_ / "whole/report.html"), "treated against control");
        QCOMPARE(rows_of(folder_ / "whole/results.ssl", "file").size(), result.accepted(0.01));
        const auto listed = rows_of(folder_ / "whole/results.mztab", "PRH").at(0);
        const auto table = rows_of(folder_ / "whole/protein-quantities.tsv", "accession").at(0);
        QVERIFY(listed.at("cells") == "0" && listed.at("accession") == table.at("accession"));
        QCOMPARE(listed.at("protein_abundance_study_variable[2]"), table.at("control 2"));
        QCOMPARE(rows_of(folder_ / "whole/results.mztab", "PEH").at(0).at("cells"), "0");

        MergeRequest merge;
        for (const auto& run : request.spectra) {
            for (const std::uint32_t shard : {1, 0}) {
                merge.parts.push_back(folder_ / fmt::format("part-{}", merge.parts.size()));
                search_to_folder({{run}, request.fasta, request.settings, {}, Shard{shard, 2}}, merge.parts.back());
            }
            std::filesystem::remove(run);
        }
        merge_to_folder(merge, folder_ / "merged");
        for (const std::string name :
             {"protein-quantities", "peptide-quantities", "spectral-counts", "protein-changes"}) {
            QCOMPARE(read_text(folder_ / "merged" / (name + ".tsv")), read_text(folder_ / "whole" / (name + ".tsv")));
        }
    }

    void reporters_come_from_ms2_or_ms3_and_plexes_meet_at_their_bridge() {
        for (const auto scans : {MadeStudy::in_ms2, MadeStudy::in_named_ms3, MadeStudy::in_unnamed_ms3}) {
            const auto result = search_to_folder(MadeStudy(folder_).two_plexes(scans), folder_ / "tmt");
            QCOMPARE(result.quantification.kit, "TMT6");
            QVERIFY(share_right(folder_ / "tmt/protein-quantities.tsv", "treated 128C", "control 129N") > 0.95);
            const auto psm = rows_of(folder_ / "tmt/psms.tsv", "file").at(0);
            QVERIFY(std::stod(psm.at("reporter_131N")) > 0 && std::stod(psm.at("precursor_purity")) > 0.5);
        }
    }

    void impure_spectra_count_only_if_asked() {
        auto request = MadeStudy(folder_).two_plexes(MadeStudy::in_ms2, true);
        search_to_folder(request, folder_ / "impure");
        QCOMPARE(share_right(folder_ / "impure/protein-quantities.tsv", "treated 128C", "control 129N"), 0);
        request.settings["min-purity"] = {"0"};
        search_to_folder(request, folder_ / "impure");
        QVERIFY(share_right(folder_ / "impure/protein-quantities.tsv", "treated 128C", "control 129N") > 0.95);
    }

    void a_silac_pair_is_measured_from_either_partner() {
        search_to_folder(MadeStudy(folder_).silac(), folder_ / "silac");
        QVERIFY(share_right(folder_ / "silac/protein-quantities.tsv", "heavy", "light") > 0.95);
    }

    void a_design_that_does_not_fit_stops_the_search() {
        auto request = MadeStudy(folder_).silac();
        const auto error_with = [&](const std::string& rows) {
            request.settings["design"] = {folder_.write("design.csv", "file,sample,channel\n" + rows).string()};
            return error_of([&] { search_to_folder(request, folder_ / "refused"); });
        };
        VERIFY_HOLDS(error_with("silac,a,light\nsilac,b,127N\n"), "line 3: the search's label has no channel 127N");
        VERIFY_HOLDS(error_with("silac,a,light\ntypo.mzML,b,light\n"),
                     "line 3: the file typo.mzML is not among the runs");
        VERIFY_HOLDS(error_with("other,a,light\n"), "silac.mzML");
        QVERIFY(!std::filesystem::exists(folder_ / "refused/results.peptail"));
    }

    void without_ms1_scans_there_are_only_spectral_counts() {
        write_small_run(folder_, 120);
        const auto result = search_to_folder(
            {{folder_ / "spectra.mgf"}, {folder_ / "proteins.fasta"}, {{"preset", {"high-res"}}}, {"msstats"}},
            folder_ / "whole");
        QVERIFY(!std::filesystem::exists(folder_ / "whole/protein-quantities.tsv"));
        std::size_t spectra = 0;
        for (const auto& row : rows_of(folder_ / "whole/spectral-counts.tsv", "accession")) {
            spectra += std::stoul(row.at("spectra"));
        }
        QVERIFY(spectra >= 120 && spectra <= 120 + result.coeluted(coelution_fdr));
        VERIFY_HOLDS(result.warnings.begin()->first, "msstats.csv");
    }
};

PEPTAIL_SUITE(QuantificationStageTest)
#include "quantification_stage_test.moc"
