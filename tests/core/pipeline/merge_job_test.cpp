#include "core/io/results/results_file.h"
#include "core/pipeline/merge_job.h"
#include "core/pipeline/search_job.h"
#include "tests/core/two_runs.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class MergeJobTest : public QObject, private TwoRuns {
    Q_OBJECT

private Q_SLOTS:
    void merged_shards_equal_a_single_search() {
        auto chosen = request({first_, second_}, {{"preset", {"auto"}}, {"top", {"3"}}});
        const auto single = search_to_folder(chosen, folder_ / "single");
        QCOMPARE(settle_settings(chosen, folder_ / "settled").size(), 1U);
        QCOMPARE(read_text(folder_ / "settled/settings.toml"), read_text(folder_ / "single/settings.toml"));

        std::vector<Path> parts;
        for (const auto& [run, shard] : std::vector<std::pair<Path, Shard>>{
                 {first_, {2, 3}}, {second_, {0, 1}}, {first_, {0, 3}}, {first_, {1, 3}}}) {
            auto part = request({run}, to_values(single.settings));
            part.shard = shard;
            search_to_folder(part, parts.emplace_back(folder_ / ("part" + std::to_string(parts.size()))));
        }
        const auto merged = merge_to_folder({parts}, folder_ / "merged");
        compare_tables("single", "merged");
        QVERIFY(single.coeluted(1) > 0 && single.skipped.at("no peaks") == 5);
        QVERIFY(merged.runs == single.runs && merged.skipped == single.skipped && merged.warnings == single.warnings);
        QVERIFY(ResultsFile(folder_ / "merged/results.peptail").spectrum(140) ==
                ResultsFile(folder_ / "single/results.peptail").spectrum(140));

        const auto refusal = [&](std::vector<Path> given) {
            return error_of([&] { merge_to_folder({given}, folder_ / "merged"); });
        };
        VERIFY_HOLDS(refusal({parts[0], parts[2]}), "shard 2/3 of its run");
        VERIFY_HOLDS(refusal({parts[1], parts[1]}), "the same spectra");
        VERIFY_HOLDS(refusal({parts[1], folder_ / "merged"}), "would be overwritten");
        compare_tables("single", "merged");
    }

    void merges_finished_searches_that_are_alike() {
        search_to_folder(request({first_}), folder_ / "a");
        search_to_folder(request({second_}, {{"threads", {"1"}}}), folder_ / "b");
        const auto single = search_to_folder(request({first_, second_}), folder_ / "ab");
        const auto merged = merge_to_folder({{folder_ / "a", folder_ / "b/results.peptail"}}, folder_ / "joined");
        QCOMPARE(merged.accepted(0.01), single.accepted(0.01));
        QCOMPARE(merged.coeluted(0.05), single.coeluted(0.05));

        const auto refusal = [&] {
            return error_of([&] { merge_to_folder({{folder_ / "a", folder_ / "b"}}, folder_ / "joined"); });
        };
        search_to_folder(request({second_}, {{"missed-cleavages", {"1"}}}), folder_ / "b");
        VERIFY_HOLDS(refusal(), R"(missed-cleavages is "1", but "2")");
        auto other = request({second_});
        other.fasta.push_back(folder_.write("more.fasta", ">more\nPEPTIDEKPEPTIDER\n"));
        search_to_folder(other, folder_ / "b");
        VERIFY_HOLDS(refusal(), "other proteins");
    }
};

PEPTAIL_SUITE(MergeJobTest)
#include "merge_job_test.moc"
