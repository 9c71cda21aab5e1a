#include "core/inspection/run_overview.h"
#include "core/io/results/tables.h"
#include "core/lessons/lessons.h"
#include "core/pipeline/search_job.h"
#include "tests/support.h"

#include <numbers>

using namespace peptail;
using namespace peptail::test;
namespace fs = std::filesystem;

class InspectionTest : public QObject {
    Q_OBJECT

    Folder folder_;
    std::shared_ptr<const ResultsFile> file_;
    LessonMaterial material_;

    Path copy_of_fixture(const char* name) const {
        fs::copy_file(source_folder() / "tests/fixtures/version-1.peptail", folder_ / name);
        return folder_ / name;
    }

private Q_SLOTS:
    void initTestCase() {
        write_small_run(folder_, 20);
        search_to_file({{folder_ / "spectra.mgf"}, {folder_ / "proteins.fasta"}, {{"preset", {"ion-trap"}}}},
                       folder_ / "new.peptail");
        file_ = std::make_shared<const ResultsFile>(folder_ / "new.peptail");
        ResultInspector inspector(file_);
        material_ = gather_lesson_material(inspector, teaching_spectrum(file_->result()));
    }

    void an_outline_leads_to_the_whole_of_an_old_file() {
        const auto path = copy_of_fixture("outline.peptail");
        const ResultsFile whole(path);
        const auto file = std::make_shared<const ResultsFile>(path, ResultsFile::Reading::outline);
        const ResultTables tables(file);
        QCOMPARE(file->outline().spectra.size(), 110U);
        QCOMPARE(file->outline().coeluted(1), whole.result().coeluted(1));
        for (std::size_t place = 0; place < 110; ++place) {
            const auto& spectrum = whole.result().spectra[place];
            QVERIFY(file->hits(place) == spectrum.matches.hits);
            QCOMPARE(tables.links[tables.peptide_in(place).value()].proforma, to_proforma(spectrum.best().peptide));
            QCOMPARE(tables.peptides_in(place).size(), spectrum.identifications().size());
        }
        QVERIFY(file->result().spectra == whole.result().spectra);
        QVERIFY(read_text(path) == read_text(source_folder() / "tests/fixtures/version-1.peptail"));
    }

    void reviews_follow_a_file_and_outlast_its_replacement() {
        const auto path = copy_of_fixture("reviewed.peptail");
        ResultsFile file(path);
        const Reviews first{{{3, 1}, {Verdict::accepted, "é'\n"}}, {{4, 2}, {Verdict::rejected, ""}}};
        file.store(first);
        QVERIFY(ResultsFile(path).reviews() == first);

        fs::rename(copy_of_fixture("other.peptail"), path);
        VERIFY_HOLDS(error_of([&] { file.store({{{4, 2}, {}}}); }), "cannot be written");
        QVERIFY(ResultsFile(path).reviews().empty());
        VERIFY_HOLDS(error_of([&] { file.move_to(folder_ / "spectra.mgf"); }), "would be overwritten");
        file.move_to(folder_ / "moved.peptail");
        file.store({{{5, 1}, {Verdict::none, "later"}}});
        const Reviews expected{*first.begin(), {{5, 1}, {Verdict::none, "later"}}};
        QVERIFY(ResultsFile(folder_ / "moved.peptail").reviews() == expected);
    }

    void reads_typed_peptides() {
        const auto plain = [](const char* text) { return to_proforma(parse_typed_peptide(text).peptide); };
        QCOMPARE(plain(" <[Carbamidomethyl]@C>{Hex}[U:Acetyl]-acm[Obs:+16|INFO:odd]k/2"),
                 "[Acetyl]-AC[Carbamidomethyl]M[+16]K");
        QCOMPARE(parse_typed_peptide("PEPK/3").charge, 3);
        COMPARE_NEAR(parse_typed_peptide("AS[Formula:H P O3]K").peptide.modifications.at(0).mass, 79.966331, 2e-6);
        for (const char* bad : {"", "K", "PEPK/0", "PEPK/", "PEP[K", "PEG[-99]K", "PEP[+1e9]K", "PEP[Formula:Xe]K",
                                "<[+1]@N-term>PEPK", "<[+1]", "PEBK"}) {
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, parse_typed_peptide(bad));
        }
    }

    void shares_the_intensity_among_peptides() {
        // y1 of both; b2 of the first, and less water; b2 of the second; and noise
        const std::vector<Peak> peaks{{129.0659, 20}, {141.0659, 5}, {147.1128, 40}, {159.0764, 25}, {500, 10}};
        const std::vector<ChargedPeptide> peptides{{parse_proforma("ASK"), 1}, {parse_proforma("GAK"), 1}};
        const auto annotated = annotate(peaks, peptides, Activation::collision, {0.01}, {.losses = {Loss::water}});
        QCOMPARE(annotated.claims, (std::vector{1, 1, 2, 1, 0}));
        COMPARE_NEAR(annotated.peptides[0].explained, 0.7, 1e-9);
        COMPARE_NEAR(annotated.peptides[1].explained_alone, 0.2, 1e-9);
        COMPARE_NEAR(annotated.shared, 0.4, 1e-9);
        COMPARE_NEAR(annotated.unexplained, 0.1, 1e-9);
        QCOMPARE(std::ranges::count(annotated.peptides[1].ions, Loss::water, &Ion::loss), 0);
    }

    void simple_tails_recover_their_own_distributions() {
        Random random(5);
        std::vector<float> exponential(100'000);
        std::ranges::generate(exponential, [&] { return -std::log(1 - random.uniform()) / 2; });
        const auto histogram = histogram_of(exponential);
        COMPARE_NEAR(fit_exponential(histogram)->rate, 2, 0.2);
        COMPARE_NEAR(fit_gaussian(histogram)->mean, 0.5, 0.01);
        COMPARE_NEAR(fit_gaussian(histogram)->deviation, 0.5, 0.01);
        const auto maxima = deal_maxima(exponential, 100);
        COMPARE_NEAR(maxima.fit.lambda, 2, 0.15);
        COMPARE_NEAR(maxima.fit.location, std::log(100) / 2, 0.05);
    }

    void a_typed_hit_gets_the_e_value_of_the_search() {
        ResultInspector inspector(file_);
        for (const Method& method : {Method{"rank", "saddlepoint"}, {"xcorr", "evd"}, {"pp", "analytic"}}) {
            const auto found = inspector.evaluate(2, method).hits.at(0);
            const auto typed = inspector.evaluate(2, method, {found.peptide, found.charge});
            COMPARE_NEAR(typed.score, found.score, 1e-3);
            COMPARE_NEAR(std::log(typed.e_value), std::log(found.e_value), 0.01);
        }
    }

    void keeps_to_the_memory_limit_with_the_same_numbers() {
        const auto& whole = file_->result();
        const auto limit =
            static_cast<double>(PeptideSpace(whole.database, whole.settings.index, {}).count({})) * 30e-9;
        search_to_file({{folder_ / "spectra.mgf"},
                        {folder_ / "proteins.fasta"},
                        {{"preset", {"ion-trap"}}, {"memory", {std::to_string(limit)}}}},
                       folder_ / "sliced.peptail");
        ResultInspector sliced(std::make_shared<const ResultsFile>(folder_ / "sliced.peptail"));
        ResultInspector plain(file_);
        for (const std::size_t spectrum : {0, 7}) {
            const auto hits = sliced.evaluate(spectrum, plain.own_method()).hits;
            QVERIFY(!hits.empty() && hits == plain.evaluate(spectrum, plain.own_method()).hits);
            QCOMPARE(sliced.explain(spectrum, plain.own_method(), hits, 0)->distribution.histogram.counts,
                     plain.explain(spectrum, plain.own_method(), hits, 0)->distribution.histogram.counts);
        }
    }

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
};

PEPTAIL_SUITE(InspectionTest)
#include "inspection_test.moc"
