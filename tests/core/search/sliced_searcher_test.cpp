#include "core/database/mass_slices.h"
#include "core/pipeline/search_job.h"
#include "core/search/query.h"
#include "core/search/sliced_searcher.h"
#include "tests/core/two_runs.h"

using namespace peptail;
using namespace peptail::test;

class SlicedSearcherTest : public QObject, private TwoRuns {
    Q_OBJECT

private Q_SLOTS:
    void a_memory_limit_changes_no_result_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("value");
        QTest::newRow("high resolution") << "preset" << "high-res";
        QTest::newRow("detected") << "preset" << "auto";
        QTest::newRow("effective sizes") << "database-size" << "eq24";
        QTest::newRow("histograms") << "score" << "rscore";
    }

    void a_memory_limit_changes_no_result() {
        QFETCH(const QString, name);
        QFETCH(const QString, value);
        auto chosen = request({first_}, {{name.toStdString(), {value.toStdString()}}});
        const auto whole = search_to_folder(chosen, folder_ / "whole");
        const PeptideSpace space(whole.database, whole.settings.index);
        chosen.settings["memory"] = {std::to_string(static_cast<double>(space.count({})) * 30e-9)};
        const auto sliced = search_to_folder(chosen, folder_ / "sliced");
        QVERIFY(plan_slices(space, sliced.settings, own_reach(sliced.settings)).size() >= 3);
        QVERIFY(whole.coeluted(1) > 0 && sliced.spectra == whole.spectra && sliced.skipped == whole.skipped);
    }
};

PEPTAIL_SUITE(SlicedSearcherTest)
#include "sliced_searcher_test.moc"
