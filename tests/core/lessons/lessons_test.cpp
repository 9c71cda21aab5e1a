#include "core/inspection/run_overview.h"
#include "core/lessons/lessons.h"
#include "tests/core/inspected_run.h"

#include <numbers>

using namespace peptail;
using namespace peptail::test;

class LessonsTest : public QObject, private InspectedRun {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { search_small_run(); }

    void contours_pass_through_the_fits() {
        ResultInspector inspector(file_);
        const auto survey = survey_goodness(inspector, inspector.own_method(), 10);
        QVERIFY(survey.tried == 10 && survey.fits.size() >= 5);
        for (const auto& [p_model, contour] : survey.contours) {
            const Curve r_by_freedom{contour.y, contour.x};
            for (const auto& [spectrum, fit] : survey.fits) {
                if (std::abs(std::log(fit.p_model / p_model)) > 0.5) {
                    QCOMPARE(fit.p_model<p_model, fit.r> r_by_freedom.at(fit.degrees_of_freedom).value());
                }
            }
        }
    }

    void the_lessons_show_what_they_say() {
        QVERIFY(try_scoring(material_, 0, 150).hyperscore > try_scoring(material_, 10, 150).hyperscore);
        const auto few = try_skewness(material_, 10, 0.3);
        COMPARE_NEAR(try_skewness(material_, 40, 0.3).skewness, few.skewness / 2, 0.05);
        QVERIFY(few.beyond_three_sigma > 2 * few.gaussian_beyond_three_sigma);

        const auto straight = try_goodness(material_, 1, 0).goodness.value();
        const auto tilted = try_goodness(material_, 2, 0).goodness.value();
        COMPARE_NEAR(tilted.r, straight.r, 1e-9);
        QVERIFY(tilted.goodness < least_goodness && try_goodness(material_, 1, 2).goodness->p_model > straight.p_model);

        COMPARE_NEAR(try_database_size(material_, 1000).e_value / material_.hits[0].e_value, 1000, 1e-3);
        const auto small = try_extremes(material_, 100).maxima.fit;
        COMPARE_NEAR((try_extremes(material_, 1000).maxima.fit.location - small.location) * small.lambda,
                     std::numbers::ln10, 0.7);
        const auto tight = try_accuracy(material_, 1, 0);
        QVERIFY(tight.hit.chosen.pp > try_accuracy(material_, 10, 0).hit.chosen.pp &&
                tight.hit.chosen.pp > tight.shuffled.chosen.pp);
        QVERIFY(try_accuracy(material_, 1, 2).hit.chosen.pp < tight.hit.chosen.pp / 2);
        QVERIFY(try_posteriors(material_, 100, 1e-6).posteriors[0] > 0.9 &&
                try_posteriors(material_, 1, 1e-6).posteriors[0] < 0.1);

        const auto rates = try_fdr(
            {.run = {{1e-5, false}, {1e-3, false}, {5e-3, false}, {0.5, true}}, .has_decoys = true}, 0.01, 0.01);
        QVERIFY(rates.accepted == 3 && rates.decoys_passed == 1);
        COMPARE_NEAR(rates.decoy_fdr, 2 / 3.0, 1e-9);
        COMPARE_NEAR(rates.promised_fdr, 4 * 0.005 / 3, 1e-4);
    }

    void both_lessons_give_one_pp_for_the_same_peaks() {
        const auto thinned = try_scoring(material_, 0, 20);
        QVERIFY(thinned.pp != thinned.pp_of_all_peaks);
        QCOMPARE(thinned.pp_of_all_peaks, try_accuracy(material_, 1, 0).hit.chosen.pp);
    }

    void no_decoy_does_not_mean_no_error() {
        const auto rates = try_fdr({.run = std::vector<Competitor>(100, {1e-5, false}), .has_decoys = true}, 0.01, 1);
        QCOMPARE(rates.lowest_decoy_fdr, 0.0);
        COMPARE_NEAR(rates.highest_decoy_fdr, 0.05, 1e-12); // Six targets in a row have a chance of 1 in 64.
        QVERIFY(rates.fewest_expected.y.back() < 40 && rates.most_expected.y.back() > 60);
    }
};

PEPTAIL_SUITE(LessonsTest)
#include "lessons_test.moc"
