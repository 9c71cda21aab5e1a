#include "core/inspection/result_inspector.h"
#include "core/pipeline/search_job.h"
#include "core/proteins/peptide_rows.h"
#include "core/proteins/protein_groups.h"
#include "tests/core/small_searches.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class SearchJobTest : public QObject, private SmallSearches {
    Q_OBJECT

private Q_SLOTS:
    void raid_2007_finds_non_canonical_peptides_and_reports_them() {
        Random random(3);
        const auto& whole = *std::ranges::find(peptides_, 14U, &std::string::size);
        folder_.write("clipped.mgf", to_mgf({synthetic_spectrum({whole.substr(2)}, random)}));
        for (const char* fit : {"three-parameter", "fixed-n"}) {
            auto clipped = request({{"preset", {"raid-2007"}},
                                    {"clt-fit", {fit}},
                                    {"top", {"250"}},
                                    {"rescore", {"false"}},
                                    {"goodness-cutoff", {"1"}}},
                                   "clipped.mgf");
            clipped.exports = {"raid"};
            const auto hits = search_to_folder(clipped, folder_ / "raid").spectra.at(0).matches.hits;
            QCOMPARE(hits.size(), 250U);
            QVERIFY(std::ranges::is_sorted(hits, {}, &Hit::e_value));
            QVERIFY(hits[0].peptide.sequence == whole.substr(2) && !hits[0].canonical && hits[0].e_value < 0.05);
            QVERIFY(hits[0].null_model.name == "clt" && hits[0].null_model.goodness.has_value());
            QVERIFY(hits[0].null_model.poor_fit || std::string(fit) == "three-parameter");
            VERIFY_HOLDS(read_text(folder_ / "raid/raid-report.tsv"), '\t' + whole.substr(1) + '\t');
        }
    }

    void e_values_count_chance_hits() {
        Random random(11);
        std::vector<Spectrum> strangers(600);
        std::ranges::generate(strangers,
                              [&] { return synthetic_spectrum({random_sequence(random, 11) + 'K'}, random); });
        for (const char* preset : {"high-res", "ion-trap"}) {
            const auto result = search(strangers, {{"preset", {preset}},
                                                   {"precursor-tol", {"1Da"}},
                                                   {"rescore", {"false"}},
                                                   {"top", {"20"}},
                                                   {"decoys", {"none"}}});
            for (const double cutoff : {0.1, 1.0}) {
                double hits = 0;
                for (const auto& one : result.spectra) {
                    hits +=
                        std::ranges::count_if(one.matches.hits, [&](const Hit& hit) { return hit.e_value <= cutoff; });
                }
                COMPARE_NEAR(std::log(hits / result.spectra.size() / cutoff), 0, std::log(1.6));
            }
        }
    }

    void tables_do_not_depend_on_the_threads() {
        for (const char* null_model : {"saddlepoint", "evd"}) {
            search_to_folder(request({{"threads", {"1"}}, {"null", {null_model}}}), folder_ / "one");
            search_to_folder(request({{"threads", {"4"}}, {"null", {null_model}}}), folder_ / "four");
            for (const std::string name : {"psms.tsv", "peptides.tsv", "proteins.tsv", "summary.json"}) {
                QVERIFY(std::ranges::count(read_text(folder_ / "one" / name), '\n') > 10);
                QVERIFY(read_text(folder_ / "one" / name) == read_text(folder_ / "four" / name));
            }
        }
    }

    void the_number_of_listed_hits_changes_nothing_else() {
        const auto leading = [&](const char* top) {
            const auto result = search_to_folder(request({{"top", {top}}, {"precursor-tol", {"3Da"}}}), folder_ / top);
            std::vector<Hit> best;
            std::ranges::transform(result.spectra, std::back_inserter(best), &SearchedSpectrum::best);
            return std::pair(best, read_text(folder_ / top / "peptides.tsv"));
        };
        QVERIFY(leading("1") == leading("5"));
        QVERIFY(leading("20") == leading("5"));
        QCOMPARE(std::ranges::count(read_text(folder_ / "1/psms.tsv"), '\n'), 121);
        QCOMPARE(std::ranges::count(read_text(folder_ / "20/psms.tsv"), '\n'), 2401);
    }

    void the_papers_constants_are_settings() {
        auto spectra = read_spectra(folder_ / "spectra.mgf");
        spectra.resize(20);
        const auto usual = search(spectra).spectra[0].best();
        QVERIFY(usual.massmatrix.descriptive > 0 && usual.similarity_index > 0.3 && !usual.null_model.goodness);
        QCOMPARE(search(spectra, {{"min-matched-ions", {"60"}}}).spectra[0].best().massmatrix.descriptive, 0);
        const auto example = source_folder() / "resources/example"; // The small run's histograms are too sparse.
        const auto tested =
            search_to_file({{example / "ecoli.mzML"}, {example / "proteins.fasta"}, {{"store-goodness", {"true"}}}},
                           folder_ / "tested.peptail")
                .spectra;
        QVERIFY(std::ranges::count_if(tested, [](auto& one) { return one.best().null_model.goodness.has_value(); }) >
                90);

        SettingValues evd{{"null", {"evd"}}, {"random-peptides", {"1050"}}, {"score", {"descriptive"}}};
        const auto all = search(spectra, evd);
        const auto file = std::make_shared<const ResultsFile>(folder_ / "made.peptail");
        const auto hits = file->hits(0);
        QCOMPARE(ResultInspector(file).explain(0, {"descriptive", "evd"}, hits, 0)->random_scores.size(), 1000U);
        const auto poor = std::ranges::count_if(all.spectra, [](auto& one) { return one.best().null_model.poor_fit; });
        evd["reject-poor-fits"] = {"true"};
        QVERIFY(poor > 0);
        QCOMPARE(search(spectra, evd).skipped, (Tally{{"a rejected Gumbel fit", poor}}));

        const auto pp_of_best_protein = [&](const char* critical_pp) {
            const auto result = search(spectra, {{"critical-pp", {critical_pp}}, {"decoys", {"none"}}});
            return protein_groups(result, peptide_rows(result), 0.05).at(0).pp;
        };
        QVERIFY(pp_of_best_protein("5") > 0);
        QCOMPARE(pp_of_best_protein("100"), 0);
    }

    void log_odds_and_e_values_never_share_a_ranking() {
        SearchResult result{.has_decoys = true};
        const Hit first{.peptide = {"AAAAAAK"}, .e_value = 1e-12, .q_value = 0, .discriminant = 3};
        const Hit further{.peptide = {"GGGGGGK"}, .e_value = 1e-3, .q_value = 0, .coeluted = true};
        result.spectra.push_back({.matches = {2, {first, further}}});
        QCOMPARE(peptide_rows(result).front().best->peptide.sequence, "AAAAAAK");
    }

    void finds_unknown_charges_isotope_errors_and_modifications() {
        Random random(1);
        const auto with_met =
            *std::ranges::find_if(peptides_, [](const auto& one) { return one.find('M') != std::string::npos; });
        const Peptide oxidised{with_met, {{static_cast<int>(with_met.find('M')), 15.994915, "Oxidation"}}};
        auto spectrum = synthetic_spectrum(oxidised, random);
        spectrum.precursor_mz = mz_of(neutral_mass(oxidised) * (1 + 3e-6) + isotope_spacing, 3);
        spectrum.charges.clear();
        const auto hit = search({spectrum}).spectra.at(0).best();
        QVERIFY(hit.peptide == oxidised);
        QCOMPARE(hit.charge, 3);
        QCOMPARE(hit.isotope_error, 1);
        COMPARE_NEAR(hit.mass_error_ppm, 3, 0.1);
    }

    void a_trained_model_and_a_library_can_be_used() {
        const auto trained = search_to_folder(request(), folder_ / "trained");
        QVERIFY(trained.fragment_model != shipped_fragment_model());
        auto few = read_spectra(folder_ / "spectra.mgf");
        few.resize(3);
        const auto plain = search(few);
        QVERIFY(plain.fragment_model == shipped_fragment_model() && !plain.spectra[0].best().discriminant);
        const auto reused = search(few, {{"model", {(folder_ / "trained/fragment-model.tsv").string()}}});
        QCOMPARE(reused.spectra[0].best().likelihood, trained.spectra[0].best().likelihood);
        VERIFY_HOLDS(error_of([&] { search(few, {{"model", {(folder_ / "proteins.fasta").string()}}}); }),
                     "proteins.fasta: line 1");

        std::string msp = "Name: " + few[0].id + "/2\nComment: Parent=" + std::to_string(few[0].precursor_mz) + '\n';
        for (const auto& peak : few[0].peaks) {
            msp += std::to_string(peak.mz) + '\t' + std::to_string(peak.intensity) + '\n';
        }
        const auto listed = search(few, {{"library", {folder_.write("library.msp", msp).string()}}});
        QVERIFY(listed.spectra[0].best().likelihood > plain.spectra[0].best().likelihood);
        QCOMPARE(listed.spectra[1].best().likelihood, plain.spectra[1].best().likelihood);
        VERIFY_HOLDS(error_of([&] { search(few, {{"library", {(folder_ / "spectra.mgf").string()}}}); }),
                     "no MSP entry");
    }

    void counts_what_it_skips() {
        auto spectra = read_spectra(folder_ / "spectra.mgf");
        spectra.resize(5);
        spectra[0].peaks.clear();
        spectra[1].peaks.resize(2);
        spectra[2].precursor_mz = 0;
        spectra[3].precursor_mz = 90'000;
        const auto result = search(spectra);
        QCOMPARE(result.skipped,
                 (Tally{{"no peaks", 1}, {"too few peaks", 1}, {"no precursor", 1}, {"no candidate peptide", 1}}));
        QCOMPARE(result.spectra_read(), 5U);
        QCOMPARE(result.spectra.at(0).index, 4U);
        VERIFY_HOLDS(result.notes.back(), "too few");
    }

    void tells_files_of_one_name_apart() {
        auto two = request();
        two.spectra.push_back(folder_.write("other/spectra.mgf", read_text(two.spectra[0])));
        const auto result = search_to_file(two, folder_ / "two.peptail");
        QCOMPARE(result.spectra.size(), 240U);
        QVERIFY(result.runs.at(0) != result.runs.at(1));
    }
};

PEPTAIL_SUITE(SearchJobTest)
#include "search_job_test.moc"
