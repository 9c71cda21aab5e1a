#include "core/calibration/accuracy.h"
#include "core/calibration/calibration_fit.h"
#include "core/calibration/homologs.h"
#include "core/calibration/mixture.h"
#include "core/database/random_proteins.h"
#include "core/io/engines/report_tables.h"
#include "tests/simulated_engine.h"
#include "tests/support.h"

#include <numeric>

using namespace peptail;
using namespace peptail::test;

class CalibrationTest : public QObject {
    Q_OBJECT

    /// The proteins, each followed by a star.
    static std::string drawn(const RandomRecipe& recipe) {
        std::string residues;
        draw_random_proteins(recipe,
                             [&](const std::string&, std::string_view chain) { residues.append(chain) += '*'; });
        return residues;
    }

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

    static double height_at(const ReportCurve& curve, double x) {
        return curve.y.at(std::ranges::lower_bound(curve.x, x * 0.999) - curve.x.begin());
    }

private Q_SLOTS:
    void a_random_database_has_the_size_and_composition_asked() {
        const auto residues = drawn({.residues = 1'000'001});
        QCOMPARE(std::ssize(residues) - std::ranges::count(residues, '*'), 1'000'001);
        const auto per_thousand = robinson_frequencies();
        COMPARE_NEAR(std::accumulate(per_thousand.begin(), per_thousand.end(), 0.0), 1000, 1e-9);
        for (char letter = 'A'; const double frequency : per_thousand) {
            COMPARE_NEAR(std::ranges::count(residues, letter), 1000 * frequency, 4 * std::sqrt(1000 * frequency));
            ++letter;
        }
        QVERIFY(drawn({.residues = 500}) == drawn({.residues = 500}));
        QVERIFY(drawn({.residues = 500}) != drawn({.residues = 500, .seed = 2}));
        QVERIFY(!residues.starts_with(drawn({.residues = 500}).substr(0, 20)));
    }

    void no_peptide_of_an_excluded_protein_is_left() {
        // With so few letters, each of these peptides would stand in the database many times.
        const auto sample = database_of({"MAAKALKKAAIALKLAAKAKLLLAAK"});
        RandomRecipe recipe{.residues = 200'000, .frequencies = frequencies_of(*sample)};
        const PeptideFinder before(drawn(recipe));
        recipe.excluded.add_digest(*sample, Enzyme("trypsin/p"));
        const auto residues = drawn(recipe);
        QCOMPARE(std::ssize(residues) - std::ranges::count(residues, '*'), 200'000);
        const PeptideFinder after(residues);
        std::vector<PeptideSpan> spans;
        digest(*sample, sample->proteins()[0], {.missed_cleavages = 3, .min_length = 5}, spans);
        int there_before = 0;
        for (const auto& span : spans) {
            const auto peptide = sample->residues().substr(span.offset, span.length);
            there_before += before.holds(peptide) ? 1 : 0;
            QVERIFY2(!after.holds(peptide), peptide.c_str());
        }
        QVERIFY(there_before >= 8);
    }

    void an_impossible_database_is_refused() {
        RandomRecipe recipe{.residues = 100, .frequencies = {}};
        VERIFY_HOLDS(error_of([&] { drawn(recipe); }), "not all 0");
        recipe.frequencies[0] = 1;
        recipe.excluded.add_peptide("AAAAA");
        VERIFY_HOLDS(error_of([&] { drawn(recipe); }), "nearly every stretch");
    }

    void the_finder_agrees_with_a_plain_search() {
        Random random(3);
        auto residues = random_sequence(random, 3000);
        const PeptideFinder finder(residues);
        std::ranges::replace(residues, 'L', 'I');
        for (int i = 0; i < 2000; ++i) {
            auto peptide = residues.substr(random.below(3000), 1 + random.below(14));
            peptide[random.below(peptide.size())] = "AIG"[i % 3];
            QCOMPARE(finder.holds(peptide), residues.find(peptide) != std::string::npos);
        }
    }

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

    void the_verdict_tells_true_e_values_from_wrong_ones() {
        VERIFY_HOLDS(tested(1).findings[0], "can be believed");
        VERIFY_HOLDS(tested(0.1).findings[0], "too small");
        VERIFY_HOLDS(tested(50).findings[0], "too large");
        VERIFY_HOLDS(tested(1, 10, 5).findings[0], "too few spectra");
        QVERIFY(tested(1).warnings.empty());
        VERIFY_HOLDS(report_text(tested(1, 1)), "list no more than 1");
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

    void cluster_removal_finds_relatives_and_no_others() {
        Random random(6);
        const auto protein = random_sequence(random, 400);
        auto cousin = protein;
        for (std::size_t i = 0; i < cousin.size(); i += 2) {
            cousin[i] = random_sequence(random, 1)[0];
        }
        std::vector sequences = {protein, cousin.erase(100, 7), protein.substr(1),
                                 protein.substr(0, 12) + random_sequence(random, 300)};
        std::generate_n(std::back_inserter(sequences), 200, [&] { return random_sequence(random, 400); });
        QCOMPARE(find_homologs(*database_of({protein}), *database_of(sequences)), (std::vector<std::uint32_t>{1, 2}));
    }
};

PEPTAIL_SUITE(CalibrationTest)
#include "calibration_test.moc"
