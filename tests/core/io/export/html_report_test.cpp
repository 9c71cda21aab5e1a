#include "core/io/export/exports.h"
#include "tests/core/io/export/awkward_exports.h"

using namespace peptail;
using namespace peptail::test;

class HtmlReportTest : public QObject, private AwkwardExports {
    Q_OBJECT

private Q_SLOTS:
    void is_well_formed_and_self_contained_and_keeps_names_as_text() {
        search_and_export();
        export_result(ResultsFile(folder_ / "out/results.peptail"), find_export_format("html"), folder_ / "a.html");
        const auto elements = elements_of(folder_ / "a.html");
        QVERIFY(std::ranges::count_if(elements, [](const Row& one) { return one.at("") == "svg"; }) >= 3);
        for (const auto& element : elements) {
            QVERIFY(!element.contains("src") && !element.contains("href") && element.at("") != "script");
        }
        VERIFY_HOLDS(read_text(folder_ / "a.html"), "&amp;");
    }
};

PEPTAIL_SUITE(HtmlReportTest)
#include "html_report_test.moc"
