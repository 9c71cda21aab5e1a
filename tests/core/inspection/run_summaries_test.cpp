#include "core/inspection/run_overview.h"
#include "core/inspection/run_summaries.h"
#include "core/pipeline/search_job.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class RunSummariesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void each_run_has_its_own_numbers_less_the_rejected_hits() {
        const Folder folder;
        write_small_run(folder, 20);
        auto shifted = read_spectra(folder / "spectra.mgf");
        shifted.resize(10);
        for (auto& spectrum : shifted) {
            spectrum.precursor_mz *= 1 + 8e-6;
        }
        search_to_file({{folder / "spectra.mgf", folder.write("shifted.mgf", to_mgf(shifted))},
                        {folder / "proteins.fasta"},
                        {{"preset", {"high-res"}}, {"coeluted", {"false"}}}},
                       folder / "a.peptail");
        const Reviews reviews{{{15, 1}, {Verdict::rejected}}, {{16, 2}, {Verdict::rejected}}};
        const auto tables = ResultTables(std::make_shared<ResultsFile>(folder / "a.peptail"), reviews).with_groups();
        QCOMPARE(tables.rejected, 1U);
        const auto overview = survey_run(tables, 0.01);
        QCOMPARE(overview.accepted, 29U);
        QCOMPARE(overview.accepted_peptides, 19U);
        QVERIFY(overview.accepted_groups > 0);

        const auto runs = summarise_runs(tables, 0.01);
        QCOMPARE(runs.size(), 2U);
        QVERIFY(runs[0].searched == 20 && runs[0].accepted == 19 && runs[0].peptides == 19);
        QVERIFY(runs[1].accepted == 10 && runs[1].charges[1] == 10 && runs[1].with_missed_cleavage == 0);
        COMPARE_NEAR(runs[0].median_error_ppm.value(), 0, 0.1);
        COMPARE_NEAR(runs[1].median_error_ppm.value(), 8, 0.1);
        COMPARE_NEAR(runs[1].error_spread_ppm.value(), 0, 0.1);
    }
};

PEPTAIL_SUITE(RunSummariesTest)
#include "run_summaries_test.moc"
