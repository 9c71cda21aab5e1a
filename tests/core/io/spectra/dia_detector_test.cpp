#include "core/io/spectra/dia_detector.h"
#include "tests/core/input_searches.h"
#include "tests/samples.h"

using namespace peptail;
using namespace peptail::test;

class DiaDetectorTest : public QObject, private InputSearches {
    Q_OBJECT

private Q_SLOTS:
    void data_independent_windows_get_a_warning() {
        const auto warnings = warnings_of(case_file("dia-unnoticed/a.mzML"));
        QCOMPARE(warnings.size(), 1U);
        VERIFY_HOLDS(warnings.begin()->first,
                     "a.mzML whose isolation windows look like data-independent acquisition (DIA)");
        QCOMPARE(warnings.begin()->second, 6U);

        const auto count = [](double width, const std::function<double(int)>& centre_of) {
            DiaDetector detector;
            for (int scan = 0; scan < 100; ++scan) {
                const double centre = centre_of(scan);
                detector.take({.precursor_mz = centre,
                               .charges = {2},
                               .isolation_low_mz = centre - width / 2,
                               .isolation_high_mz = centre + width / 2});
            }
            return detector.count();
        };
        const auto cycle = [](int scan) { return 400 + 2.001 * (scan % 20); };
        const auto targets = [](int scan) { return 400 + 3.0 * (scan % 10) * (scan % 10); };
        QCOMPARE(count(2, cycle), 100U);
        QCOMPARE(count(0, cycle), 100U);
        QCOMPARE(count(2, targets) + count(0, targets), 0U);
        QCOMPARE(count(4, [](int scan) { return 400 + 0.02 * (scan % 20) * (scan % 20); }), 0U);
        QCOMPARE(count(8, [](int scan) { return 400 + 1.3 * scan; }), 0U);
    }
};

PEPTAIL_SUITE(DiaDetectorTest)
#include "dia_detector_test.moc"
