#include "core/calibration/accuracy.h"
#include "core/io/engines/report_tables.h"
#include "tests/core/calibration/report_curves.h"
#include "tests/simulated_engine.h"

using namespace peptail;
using namespace peptail::test;

class AccuracyTest : public QObject, private ReportCurves {
    Q_OBJECT

    static CalibrationReport tested(double error, int depth = 10, std::uint32_t spectra = 4000) {
        auto search = simulated_search(1e6, 5, spectra, depth);
        search.kind = ScoreKind::e_value;
        for (auto& hit : search.hits) {
            hit.score = error * true_e_value(hit.score, 1e6);
        }
        CalibrationReport report;
        add_accuracy(report, "it", FalseHits(search), 1);
        add_guides(report, spectra, 1);
        return report;
    }

private Q_SLOTS:
    void the_verdict_tells_true_e_values_from_wrong_ones() {
        VERIFY_HOLDS(tested(1).findings[0], "can be believed");
        VERIFY_HOLDS(tested(0.1).findings[0], "too small");
        VERIFY_HOLDS(tested(50).findings[0], "too large");
        VERIFY_HOLDS(tested(1, 10, 5).findings[0], "too few spectra");
        QVERIFY(tested(1).warnings.empty());
        VERIFY_HOLDS(report_text(tested(1, 1)), "list no more than 1");
    }

    void the_verdict_says_how_far_it_judged() {
        VERIFY_HOLDS(tested(1, 10, 1000).findings[0], "believed from E = 0.01 to 1,");
        VERIFY_HOLDS(tested(1, 10, 1000).findings[0], "Smaller E-values were not judged");
        COMPARE_NEAR(tested(1, 10, 1000).find(FigureKind::false_hits)->judged_from, 0.01, 1e-12);
        COMPARE_NEAR(lowest_judged_e(3000), 0.003, 1e-12);
        COMPARE_NEAR(lowest_judged_e(9000), 0.001, 1e-12);

        ReportedHits search{.spectra = std::vector<std::string>(1000)};
        for (std::uint32_t spectrum = 0; spectrum < 1000; ++spectrum) {
            search.hits.push_back({spectrum, (spectrum + 1) / 1000.0});
        }
        CalibrationReport report;
        add_accuracy(report, "exact", FalseHits(search), 1);
        search.hits[0].score = search.hits[1].score = 1e-5;
        add_accuracy(report, "bold far out", FalseHits(search), 1);
        QVERIFY(report.findings[0].find("Far out") == std::string::npos);
        VERIFY_HOLDS(report.findings[1], "2 false hits at E = 1e-05, where 0.01 were promised");
    }

    void true_e_values_follow_the_guides() {
        const auto report = tested(1, 10, 10'000);
        const auto& curves = report.find(FigureKind::false_hits)->curves;
        COMPARE_NEAR(height_at(curves[0], 0.1), 0.1, 0.012);
        COMPARE_NEAR(height_at(curves[1], 0.1), 0.1, 1e-9);
        COMPARE_NEAR(height_at(curves[2], 0.1), 0.1 / 3, 1e-9);
        COMPARE_NEAR(height_at(curves[3], 0.01), (100 - 1.96 * 10) / 10'000, 1.5e-4);
        COMPARE_NEAR(height_at(report.find(FigureKind::dpv)->curves[0], 1 - std::exp(-1)), 0.632, 0.015);
    }
};

PEPTAIL_SUITE(AccuracyTest)
#include "accuracy_test.moc"
