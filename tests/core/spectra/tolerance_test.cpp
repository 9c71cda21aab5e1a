#include "tests/support.h"

#include <ranges>

using namespace peptail;
using namespace peptail::test;

class ToleranceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void reads_tolerances() {
        QCOMPARE(parse_tolerance("20ppm").at(1000), 0.02);
        QCOMPARE(parse_tolerance(" 0.5 DA").at(1000), 0.5);
        for (const char* bad : {"20", "ppm", "-1Da", "0Da", "infDa", "1,5Da"}) {
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, parse_tolerance(bad));
        }
    }
};

PEPTAIL_SUITE(ToleranceTest)
#include "tolerance_test.moc"
