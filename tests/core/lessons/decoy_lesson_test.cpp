#include "core/io/results/results_file.h"
#include "core/lessons/decoy_lesson.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class DecoyLessonTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void a_q_value_is_the_lowest_estimate_further_down() {
        RankedRun run{.has_decoys = true};
        for (int rank = 0; rank < 10; ++rank) {
            run.hits.push_back({static_cast<double>(rank), rank == 3 || rank == 9});
        }
        const auto tried = try_cutoff(run, 0.4);
        QVERIFY(tried.targets == 3 && tried.decoys == 1 && tried.score == -3);
        COMPARE_NEAR(tried.estimate, 2 / 3.0, 1e-12);
        COMPARE_NEAR(tried.q_value, 2 / 8.0, 1e-12);
        QVERIFY(tried.target_scores.total == 8 && tried.decoy_scores.total == 2);
        run.has_decoys = false;
        VERIFY_HOLDS(error_of([&] { try_cutoff(run, 0.4); }), "no decoys");
    }

    void its_q_values_are_those_of_the_search() {
        const Folder folder;
        std::filesystem::copy_file(source_folder() / "tests/fixtures/version-1.peptail", folder / "old.peptail");
        auto result = ResultsFile(folder / "old.peptail").result();
        assign_q_values(result);
        const auto tried = try_cutoff(ranked_run(result), 0.5);
        const auto& q_values = tried.q_values.y;
        const auto last = std::ranges::upper_bound(q_values, tried.q_value) - q_values.begin() - 1;
        QCOMPARE(static_cast<std::size_t>(tried.q_values.x[last]), result.accepted(tried.q_value));
    }
};

PEPTAIL_SUITE(DecoyLessonTest)
#include "decoy_lesson_test.moc"
