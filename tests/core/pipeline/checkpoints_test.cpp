#include "core/pipeline/search_job.h"
#include "core/support/errors.h"
#include "tests/core/two_runs.h"

using namespace peptail;
using namespace peptail::test;
namespace fs = std::filesystem;

class CheckpointsTest : public QObject, private TwoRuns {
    Q_OBJECT

private Q_SLOTS:
    void a_stopped_search_resumes_at_the_first_unfinished_run() {
        const auto chosen =
            request({write_run("long.mgf", 3, 1100), first_, second_}, {{"preset", {"auto"}}, {"coeluted", {"false"}}});
        const auto stop_at_rescoring = [&] {
            std::stop_source stop;
            const auto watch = [&](const Progress& now) {
                now.stage == Progress::Stage::rescoring&& stop.request_stop();
            };
            QVERIFY_THROWS_EXCEPTION(Cancelled,
                                     search_to_folder(chosen, folder_ / "resumed", {stop.get_token(), watch}));
            QVERIFY(!fs::exists(folder_ / "resumed/results.peptail"));
        };
        const auto resumes = [&](const SearchRequest& again) {
            const auto notes = search_to_folder(again, folder_ / "resumed").notes;
            fs::remove(folder_ / "resumed/results.peptail");
            return std::ranges::count(notes, "The search resumed at run 2 of 3.") == 1;
        };
        search_to_folder(chosen, folder_ / "straight");
        stop_at_rescoring();
        QVERIFY(resumes(chosen));
        compare_tables("straight", "resumed");
        QVERIFY(!fs::exists(folder_ / "resumed/peptail-unfinished"));

        stop_at_rescoring();
        auto changed = chosen;
        changed.settings["missed-cleavages"] = {"1"};
        QVERIFY(!resumes(changed));
        stop_at_rescoring();
        write_run("long.mgf", 4, 1050);
        QVERIFY(!resumes(chosen));
        stop_at_rescoring();
        fs::resize_file(folder_ / "resumed/peptail-unfinished/from-run-1.peptail", 100'000);
        QVERIFY(!resumes(chosen));
    }
};

PEPTAIL_SUITE(CheckpointsTest)
#include "checkpoints_test.moc"
