#include "core/calibration/calibration_fit.h"
#include "core/io/engines/report_tables.h"
#include "tests/simulated_engine.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class CalibrationFitTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void the_fit_recovers_a_known_engine() {
        const std::vector searches = {simulated_search(1e6, 1), simulated_search(1e7, 2), simulated_search(1e9, 3)};
        const auto [calibration, report] = fit_calibration(searches, 1);
        COMPARE_NEAR(calibration.alpha, -0.4, 0.015);
        COMPARE_NEAR(calibration.tail_slope, 2.5, 0.6);
        for (const double score : {2.9, 3.3, 4.0, 4.7}) { // E from 0.9 to 0.01
            COMPARE_NEAR(std::log(calibration.e_value(score, 1e8) / true_e_value(score, 1e8)), 0, 0.2);
            QVERIFY(!calibration.extrapolates(score, 1e8));
        }
        for (int tenths = -50; tenths < 200; ++tenths) {
            QVERIFY(calibration.e_value(tenths / 10.0, 1e8) > calibration.e_value((tenths + 1) / 10.0, 1e8));
        }
        QVERIFY(calibration.extrapolates(9, 1e8) && calibration.extrapolates(1, 1e8));
        QVERIFY(report.warnings.empty());
        const auto spread = [](const ReportFigure* figure) {
            return figure->curves[0].x.back() / figure->curves[2].x.back();
        };
        QVERIFY(spread(report.find(FigureKind::before_collapse)) > 10);
        COMPARE_NEAR(spread(report.find(FigureKind::after_collapse)), 1, 0.1);
    }

    void a_fit_says_what_it_lacks() {
        const auto text = [](const std::vector<ReportedHits>& searches) {
            return report_text(fit_calibration(searches, 1).report);
        };
        VERIFY_HOLDS(text({simulated_search(1e6, 1)}), "of one size");
        VERIFY_HOLDS(text({simulated_search(1e6, 1, 4000, 1), simulated_search(1e8, 2)}), "too few hits per spectrum");
        VERIFY_HOLDS(error_of([&] { text({simulated_search(1e6, 1, 5), simulated_search(1e8, 2, 5)}); }),
                     "too few false hits");
        auto other = simulated_search(1e8, 2, 5);
        other.score = "hyperscore";
        VERIFY_HOLDS(error_of([&] { text({simulated_search(1e6, 1, 5), other}); }), "one engine's score");
    }
};

PEPTAIL_SUITE(CalibrationFitTest)
#include "calibration_fit_test.moc"
