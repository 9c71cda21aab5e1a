#include "core/pipeline/search_job.h"
#include "core/support/errors.h"
#include "tests/core/small_searches.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;
namespace fs = std::filesystem;

class OutputFolderTest : public QObject, private SmallSearches {
    Q_OBJECT

private Q_SLOTS:
    void a_failed_or_stopped_search_leaves_earlier_results_whole() {
        const auto out = folder_ / "kept";
        search_to_folder(request(), out);
        const auto before = read_text(out / "results.peptail");
        for (const auto stage : {Progress::Stage::digesting, Progress::Stage::searching, Progress::Stage::rescoring,
                                 Progress::Stage::writing}) {
            std::stop_source stop;
            const JobControl control{stop.get_token(), [&](const Progress& now) {
                                         if (now.stage == stage) {
                                             stop.request_stop();
                                         }
                                     }};
            QVERIFY_THROWS_EXCEPTION(Cancelled, search_to_folder(request({{"top", {"1"}}}), out, control));
        }
        folder_.write("cut.mgf", read_text(folder_ / "spectra.mgf").substr(0, 50'000));
        QVERIFY_THROWS_EXCEPTION(FileError, search_to_folder(request({}, "cut.mgf"), out));
        QVERIFY(read_text(out / "results.peptail") == before);
        QCOMPARE(std::distance(fs::directory_iterator(out), {}), 9);
        VERIFY_HOLDS(error_of([&] { search_to_file(request(), folder_ / "spectra.mgf"); }), "is an input");
    }
};

PEPTAIL_SUITE(OutputFolderTest)
#include "output_folder_test.moc"
