#include "core/io/results/tables.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class TablesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void text_stays_text_in_a_cell() {
        QCOMPARE(text_cell("scan=1"), "scan=1");
        QCOMPARE(text_cell("=1+1"), "\"'=1+1\"");
        QCOMPARE(text_cell("5'-nucleotidase"), "\"5'-nucleotidase\"");
        QCOMPARE(text_cell("Cmpd #3"), "\"Cmpd #3\"");
        QCOMPARE(text_cell("@a\t\"b\""), "\"'@a\t\"\"b\"\"\"");
    }
};

PEPTAIL_SUITE(TablesTest)
#include "tables_test.moc"
