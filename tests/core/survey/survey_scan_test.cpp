#include "core/survey/survey_scan.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class SurveyScanTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void a_profile_gives_a_peak_for_each_hill() {
        SurveyScan scan{.mode = PeakMode::profile};
        for (int point = 0; point < 60; ++point) {
            const double mz = 500 + 0.003 * point;
            const auto hill = [mz](double top) { return std::exp(-std::pow((mz - top) / 0.006, 2) / 2); };
            scan.peaks.push_back({mz, static_cast<float>(1000 * hill(500.0511) + 300 * hill(500.0902))});
        }
        centroid(scan);
        QCOMPARE(scan.peaks.size(), 2U);
        COMPARE_NEAR(scan.peaks[0].mz, 500.0511, 0.001);
        COMPARE_NEAR(scan.peaks[1].mz, 500.0902, 0.001);
    }
};

PEPTAIL_SUITE(SurveyScanTest)
#include "survey_scan_test.moc"
