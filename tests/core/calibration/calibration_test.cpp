#include "core/calibration/calibration.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class CalibrationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void table_2_gives_the_papers_values() {
        const auto e_value = [](const std::string& name, double score, double residues) {
            return std::ranges::find(published_calibrations(), name, &PublishedCalibration::name)
                ->calibration.e_value(score, residues);
        };
        COMPARE_NEAR(e_value("sequest-2007", 3.5, 1e8), 0.00425, 1e-5);
        COMPARE_NEAR(e_value("mascot-2007", 4500, 1e8), 40, 0.01);
        COMPARE_NEAR(e_value("xtandem-2007", 1e-7, 1e7), 1e-8, 1e-14);
        COMPARE_NEAR(e_value("omssa-2007", 2, 1e8), std::exp(-2.26), 1e-4);
        COMPARE_NEAR(e_value("raid-dbs-2007", 0.3, 1e7), 0.3, 1e-9);
        for (const auto& published : published_calibrations()) {
            VERIFY_HOLDS(published.calibration.origin, "One laboratory's");
        }
    }
};

PEPTAIL_SUITE(CalibrationTest)
#include "calibration_test.moc"
