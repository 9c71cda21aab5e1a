#include "core/calibration/mixture.h"
#include "core/io/engines/report_tables.h"
#include "tests/core/calibration/report_curves.h"

using namespace peptail;
using namespace peptail::test;

class MixtureTest : public QObject, private ReportCurves {
    Q_OBJECT

private Q_SLOTS:
    void the_roc_area_is_the_chance_that_a_true_hit_beats_a_false_one() {
        Random random(4);
        std::vector<JudgedHit> hits(400);
        for (auto& hit : hits) {
            hit.correct = random.below(4) == 0;
            hit.ln_x = random.below(20) - (hit.correct ? 6.0 : 0.0);
        }
        double wins = 0;
        double pairs = 0;
        for (const auto& a : hits) {
            for (const auto& b : hits) {
                if (a.correct && !b.correct) {
                    wins += a.ln_x < b.ln_x ? 1 : a.ln_x == b.ln_x ? 0.5 : 0;
                    ++pairs;
                }
            }
        }
        const auto curves = *roc(hits);
        COMPARE_NEAR(curves.area, wins / pairs, 1e-12);
        QCOMPARE(curves.counts.x.back() * curves.counts.y.back(), pairs);
        QCOMPARE(curves.rates.x.back() + curves.rates.y.back(), 2.0);
        QVERIFY(!roc({{0, true}}));
    }

    void a_mixture_is_judged_by_its_peptides() {
        const PeptideFinder present("*AAPEPTIDEKGG*");
        const ReportedHits search{
            .name = "it",
            .spectra = {"a", "b", "c", "d"},
            .hits = {{0, 1e-5, "PEPTLDEK"}, {1, 0.002, "RELATIVE"}, {2, 0.02, "AAPEP"}, {3, 0.5, "WWW", "", true}}};
        CalibrationReport report;
        add_mixture(report, search, present);
        add_mixture(report, without_homologs(search, present, PeptideFinder("PEPTIDEKRELATIVE")), present);
        add_mixture_guides(report, 4);
        const auto& fractions = report.find(FigureKind::true_fraction)->curves;
        QCOMPARE(height_at(fractions[0], 0.001), 1.0);
        QCOMPARE(height_at(fractions[0], 0.1), 2.0 / 3);
        QCOMPARE(height_at(fractions[1], 0.1), 1.0);
        QCOMPARE(height_at(fractions[2], 1), std::exp(-1));
        VERIFY_HOLDS(report_text(report), "it: 2 hits are true and 2 false. The area under the ROC curve is 0.750.");
        VERIFY_HOLDS(report_text(report),
                     "it: spectra identified at a PFD of 1%: 2 by Sorić, 0 by decoys, 1 in truth.");
        QVERIFY(report_text(report).find("chance does not explain") == std::string::npos);
        add_mixture(report, search, PeptideFinder("WWW"));
        VERIFY_HOLDS(report_text(report), "2 false hits with E under 0.003, which chance does not explain");
    }
};

PEPTAIL_SUITE(MixtureTest)
#include "mixture_test.moc"
