#include "core/annotation/unexplained_peaks.h"
#include "core/chemistry/masses.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class UnexplainedPeaksTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void ions_go_with_their_isotopes_and_losses() {
        const auto left = [](const std::vector<Peak>& peaks) {
            return unexplained_peaks(peaks, {"PEPTIDEK", {}}, {464.7347, 2}, {20, true});
        };
        constexpr double y2 = 276.1554;
        QVERIFY(left({}).empty());
        QVERIFY(left({{y2 - water_mass, 5}, {y2, 10}, {y2 + isotope_spacing, 3}}).empty());
        QCOMPARE(left({{y2, 10}, {300, 1}}).size(), 1U);
        QCOMPARE(left({{y2, 10}, {300, 1}}).at(0).mz, 300.0);
        QCOMPARE(left({{y2 - water_mass, 5}}).size(), 1U); // A loss without its ion
    }
};

PEPTAIL_SUITE(UnexplainedPeaksTest)
#include "unexplained_peaks_test.moc"
