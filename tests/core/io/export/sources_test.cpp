#include "core/io/export/sources.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class SourcesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void scan_numbers_come_from_ids_and_titles() {
        for (const auto& [id, scan] :
             {std::pair("function=2 process=0 scan=31", 31U), std::pair("1a.270.2.1997.1998.2.dta", 1997U),
              std::pair("run.12.12.", 12U), std::pair("run.12.12.3 File:\"a.raw\"", 12U),
              std::pair("3: Scan 55 (rt=1.5)", 55U), std::pair("Cmpd 7, 500.25", 9U)}) {
            QCOMPARE(scan_number({.index = 8, .spectrum = {.id = id}}), scan);
            QCOMPARE(scan_number({.spectrum = {.id = id, .scan = 90}}), 90U);
        }
    }
};

PEPTAIL_SUITE(SourcesTest)
#include "sources_test.moc"
