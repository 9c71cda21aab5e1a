#include "core/rescoring/mass_recalibration.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class MassRecalibrationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void takes_out_a_drift_over_time_and_mz() {
        Random random(1);
        std::vector<MeasuredError> errors(3000);
        for (auto& one : errors) {
            one.mz = 400 + 800 * random.uniform();
            one.seconds = 3600 * random.uniform();
            one.error = 3 * std::sin(*one.seconds / 1000) + one.mz / 300 + 0.2 * random.uniform();
        }
        double squares = 0;
        for (const double residual : recalibrated_errors(errors, std::vector(errors.size(), Confidence::confident))) {
            squares += residual * residual / 3000;
        }
        QVERIFY2(squares < 0.1, std::to_string(squares).c_str());
    }

    void without_confident_hits_nothing_changes() {
        const std::vector<MeasuredError> errors{{2, 0, 500, 10}};
        QCOMPARE(recalibrated_errors(errors, std::vector{Confidence::chance}), std::vector{2.0});
    }
};

PEPTAIL_SUITE(MassRecalibrationTest)
#include "mass_recalibration_test.moc"
