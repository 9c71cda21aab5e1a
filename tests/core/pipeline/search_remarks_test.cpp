#include "core/io/results/summary.h"
#include "core/pipeline/search_job.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class SearchRemarksTest : public QObject {
    Q_OBJECT

    Folder folder_;
    std::vector<std::string> peptides_ = write_small_run(folder_, 40);

    SearchResult search(SettingValues settings) const {
        settings["preset"] = {"high-res"};
        return search_to_file({{folder_ / "spectra.mgf"}, {folder_ / "proteins.fasta"}, settings},
                              folder_ / "a.peptail");
    }

private Q_SLOTS:
    void nothing_vouches_for_a_miscalibrated_pair() {
        for (const char* decoys : {"none", "auto"}) {
            const auto result = search({{"score", {"pp"}}, {"decoys", {decoys}}});
            const auto summary = summary_text(result);
            VERIFY_HOLDS(summary, "pp with analytic are miscalibrated");
            QVERIFY(summary.find("E-values hold") == std::string::npos);
            QCOMPARE(result.accepted(0.05), result.has_decoys ? 40U : 0U);
            QVERIFY(!result.spectra[0].best().soric_q_value);
        }
    }

    void the_default_needs_no_caveat() {
        const auto result = search({});
        QVERIFY(result.warnings.empty());
        VERIFY_HOLDS(summary_text(result), "E-values hold");
    }
};

PEPTAIL_SUITE(SearchRemarksTest)
#include "search_remarks_test.moc"
