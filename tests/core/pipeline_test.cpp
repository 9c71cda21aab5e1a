#include "core/inspection/result_inspector.h"
#include "core/io/results/tables.h"
#include "core/pipeline/search_job.h"
#include "core/support/errors.h"
#include "tests/support.h"

#include <SQLiteCpp/Database.h>

using namespace peptail;
using namespace peptail::test;
namespace fs = std::filesystem;

class PipelineTest : public QObject {
    Q_OBJECT

    Folder folder_;
    std::vector<std::string> peptides_ = write_small_run(folder_, 120);

    SearchRequest request(SettingValues settings = {}, const std::string& spectra = "spectra.mgf") const {
        settings.insert({"preset", {"high-res"}});
        return {{folder_ / spectra}, {folder_ / "proteins.fasta"}, settings};
    }

    SearchResult search(const std::vector<Spectrum>& spectra, const SettingValues& settings = {}) const {
        folder_.write("made.mgf", to_mgf(spectra));
        return search_to_file(request(settings, "made.mgf"), folder_ / "made.peptail");
    }

private Q_SLOTS:
    void every_method_finds_the_peptides() {
        auto spectra = read_spectra(folder_ / "spectra.mgf");
        spectra.resize(15);
        for (const auto& [score, null_model] : all_methods()) {
            for (const char* preset : {"high-res", "ion-trap"}) {
                const auto result = search(spectra, {{"preset", {preset}}, {"score", {score}}, {"null", {null_model}}});
                const auto right = std::ranges::count_if(result.spectra, [](const auto& one) {
                    const double floor = one.matches.candidates * one.best().null_model.p_model.value_or(0); // Eq. 23
                    return one.best().peptide.sequence == one.spectrum.id && one.best().e_value < 0.05 + floor;
                });
                QVERIFY2(right == 15,
                         qPrintable(QString("%1 %2 %3: %4").arg(score.c_str(), null_model.c_str(), preset).arg(right)));
            }
        }
    }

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
        const auto tested = search(spectra, {{"store-goodness", {"true"}}, {"preset", {"ion-trap"}}}).spectra;
        QVERIFY(std::ranges::count_if(tested, [](auto& one) { return one.best().null_model.goodness.has_value(); }) >
                10);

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

    void each_run_is_measured_by_itself() {
        auto spectra = read_spectra(folder_ / "spectra.mgf");
        Random random(2);
        for (auto& spectrum : spectra) {
            for (auto& peak : spectrum.peaks) {
                peak.mz += 0.4 * (random.uniform() - 0.5);
            }
        }
        spectra.resize(40);
        auto two = request({{"preset", {"auto"}}});
        two.spectra.push_back(folder_.write("trap.mgf", to_mgf(spectra)));
        const auto result = search_to_file(two, folder_ / "two.peptail");
        QCOMPARE(result.accepted(0.01), 160U);
        QVERIFY(!is_low_resolution(result.instrument_of(result.spectra.front()).fragment_tolerance));
        QVERIFY(is_low_resolution(result.instrument_of(result.spectra.back()).fragment_tolerance));
        VERIFY_HOLDS(result.notes.at(1), "In trap.mgf: The preset auto chose ion-trap");

        const auto file = std::make_shared<const ResultsFile>(folder_ / "two.peptail");
        QVERIFY(file->result().instruments == result.instruments);
        ResultInspector inspector(file);
        for (const std::size_t place : {0, 159}) {
            const double e_value = inspector.evaluate(place, inspector.own_method()).hits.at(0).e_value;
            COMPARE_NEAR(e_value / result.spectra[place].best().e_value, 1, 1e-6);
        }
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

    void finds_both_peptides_of_mixed_spectra() {
        auto spectra = read_spectra(folder_ / "spectra.mgf");
        std::ranges::sort(spectra, {}, &Spectrum::precursor_mz);
        std::vector<Spectrum> mixed;
        for (std::size_t i = 1; i < spectra.size(); ++i) {
            if (spectra[i].precursor_mz - spectra[i - 1].precursor_mz < 0.95) {
                auto& one = mixed.emplace_back(spectra[i]);
                one.id = spectra[i - 1].id;
                std::ranges::transform(spectra[i - 1].peaks, std::back_inserter(one.peaks),
                                       [](Peak p) { return Peak{p.mz, p.intensity / 2}; });
            }
        }
        const auto result = search(mixed);
        std::size_t both = 0;
        for (const auto& one : result.spectra) {
            both += !one.coeluted_hits().empty() && one.coeluted_hits()[0].peptide.sequence == one.spectrum.id ? 1 : 0;
            QVERIFY(one.matches.hits.size() <= 5);
        }
        QVERIFY2(both >= 20 && both >= 0.9 * mixed.size(), std::to_string(both).c_str());
        QCOMPARE(search(mixed, {{"coeluted", {"false"}}}).coeluted(1), 0U);
        QVERIFY(search(spectra).coeluted(1) <= 1);

        search(mixed);
        const auto file = std::make_shared<const ResultsFile>(folder_ / "made.peptail");
        QVERIFY(file->result().spectra == result.spectra);
        const auto place =
            std::ranges::find_if(result.spectra, [](auto& one) { return !one.coeluted_hits().empty(); }) -
            result.spectra.begin();
        const Hit& second = result.spectra[place].coeluted_hits()[0];
        const auto histogram =
            ResultInspector(file).explain(place, {"rank", "saddlepoint"}, {&second, 1}, 0)->distribution.histogram;
        QVERIFY(histogram.total > 100);
        QVERIFY(histogram.edge(histogram.counts.size()) < second.score); // The true hit is no chance score.
    }

    void a_trained_model_and_a_library_can_be_used() {
        const auto trained = search_to_folder(request(), folder_ / "trained");
        QVERIFY(trained.fragment_model != shipped_fragment_model());
        auto few = read_spectra(folder_ / "spectra.mgf");
        few.resize(3);
        const auto plain = search(few);
        QVERIFY(plain.fragment_model == shipped_fragment_model() && !plain.spectra[0].best().discriminant);
        const auto reused = search(few, {{"model", {folder_ / "trained/fragment-model.tsv"}}});
        QCOMPARE(reused.spectra[0].best().likelihood, trained.spectra[0].best().likelihood);
        VERIFY_HOLDS(error_of([&] { search(few, {{"model", {folder_ / "proteins.fasta"}}}); }),
                     "proteins.fasta: line 1");

        std::string msp = "Name: " + few[0].id + "/2\nComment: Parent=" + std::to_string(few[0].precursor_mz) + '\n';
        for (const auto& peak : few[0].peaks) {
            msp += std::to_string(peak.mz) + '\t' + std::to_string(peak.intensity) + '\n';
        }
        const auto listed = search(few, {{"library", {folder_.write("library.msp", msp)}}});
        QVERIFY(listed.spectra[0].best().likelihood > plain.spectra[0].best().likelihood);
        QCOMPARE(listed.spectra[1].best().likelihood, plain.spectra[1].best().likelihood);
        VERIFY_HOLDS(error_of([&] { search(few, {{"library", {folder_ / "spectra.mgf"}}}); }), "no MSP entry");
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

    void auto_reads_the_accuracy_and_yields_to_the_user() {
        auto spectra = read_spectra(folder_ / "spectra.mgf");
        for (auto& spectrum : spectra) {
            spectrum.precursor_mz *= 1 + 40e-6;
        }
        const auto shifted = search(spectra, {{"preset", {"auto"}}});
        COMPARE_NEAR(shifted.settings.precursor_offset, 40, 0.5);
        QCOMPARE(shifted.accepted(0.01), 120U);
        auto settings = search(spectra, {{"preset", {"auto"}}, {"fragment-tol", {"15ppm"}}}).settings;
        QCOMPARE(settings.preset, "high-res");
        QCOMPARE(settings.fragment_tolerance, (Tolerance{15, true}));
        QVERIFY(settings.precursor_tolerance.ppm);
        Random random(2);
        for (auto& spectrum : spectra) {
            spectrum.precursor_mz += random.uniform() - 0.5;
            for (auto& peak : spectrum.peaks) {
                peak.mz += 0.4 * (random.uniform() - 0.5);
            }
        }
        settings = search(spectra, {{"preset", {"auto"}}}).settings;
        QCOMPARE(settings.preset, "ion-trap");
        QCOMPARE(settings.precursor_tolerance, (Tolerance{3, false}));
    }

    void tells_files_of_one_name_apart() {
        auto two = request();
        two.spectra.push_back(folder_.write("other/spectra.mgf", read_text(two.spectra[0])));
        const auto result = search_to_file(two, folder_ / "two.peptail");
        QCOMPARE(result.spectra.size(), 240U);
        QVERIFY(result.runs.at(0) != result.runs.at(1));
    }

    void results_reopen_without_their_inputs() {
        const Folder gone;
        write_small_run(gone, 20);
        const auto searched = search_to_file(
            {{gone / "spectra.mgf"}, {gone / "proteins.fasta"}, {{"preset", {"raid-2007"}}}}, gone / "first.peptail");
        const auto spectra = read_spectra(gone / "spectra.mgf");
        ResultsFile(gone / "first.peptail").save_as(folder_ / "copy.peptail");
        fs::remove_all(gone / "");

        const auto file = std::make_shared<const ResultsFile>(folder_ / "copy.peptail");
        const auto& opened = file->result();
        QVERIFY(opened.spectra == searched.spectra && opened.runs == searched.runs && opened.notes == searched.notes);
        QCOMPARE(to_values(opened.settings), to_values(searched.settings));
        QVERIFY(file->spectrum(3) == spectra[3]);
        const ChargedPeptide best{opened.spectra[3].best().peptide, 2};
        QVERIFY(annotate(*file, 3, {&best, 1}).peptides[0].peaks >= 16);
        ResultInspector inspector(file);
        QCOMPARE(inspector.evaluate(3, {"rscore", "clt"}).hits.at(0).e_value, opened.spectra[3].best().e_value);
        for (const auto& method : all_methods()) {
            const auto hits = inspector.evaluate(3, method).hits;
            QCOMPARE(hits.at(0).peptide.sequence, spectra[3].id);
            const auto explanation = inspector.explain(3, method, hits, 0).value();
            QVERIFY(explanation.distribution.histogram.total >= 1000 && !explanation.distribution.ln_model.empty());
            QCOMPARE(explanation.positions.size(), hits.size());
        }
    }

    void refuses_damaged_and_newer_results() {
        const auto path = folder_ / "bad.peptail";
        const auto refusal_after = [&](const char* sql) {
            search_to_file(request(), path);
            SQLite::Database(path.string(), SQLite::OPEN_READWRITE).exec(sql);
            return error_of([&] { const ResultsFile file(path); });
        };
        VERIFY_HOLDS(refusal_after("PRAGMA user_version = 99"), "bad.peptail: a newer Peptail");
        VERIFY_HOLDS(refusal_after("UPDATE hits SET proteins = '99999'"), "damaged");
        fs::resize_file(path, fs::file_size(path) / 2);
        VERIFY_HOLDS(error_of([&] { const ResultsFile file(path); }), "damaged");
        VERIFY_HOLDS(error_of([&] { const ResultsFile file(folder_ / "spectra.mgf"); }), "not a Peptail results file");
    }

    void a_failed_or_stopped_search_leaves_earlier_results_whole() {
        const auto out = folder_ / "kept";
        search_to_folder(request(), out);
        const auto before = read_text(out / "results.peptail");
        for (const auto stage : {Progress::Stage::digesting, Progress::Stage::searching, Progress::Stage::rescoring,
                                 Progress::Stage::writing}) {
            std::stop_source stop;
            const JobControl control{stop.get_token(), [&](const Progress& now) {
                                         if (now.stage == stage) {
                                             stop.request_stop();
                                         }
                                     }};
            QVERIFY_THROWS_EXCEPTION(Cancelled, search_to_folder(request({{"top", {"1"}}}), out, control));
        }
        folder_.write("cut.mgf", read_text(folder_ / "spectra.mgf").substr(0, 50'000));
        QVERIFY_THROWS_EXCEPTION(FileError, search_to_folder(request({}, "cut.mgf"), out));
        QVERIFY(read_text(out / "results.peptail") == before);
        QCOMPARE(std::distance(fs::directory_iterator(out), {}), 7);
        VERIFY_HOLDS(error_of([&] { search_to_file(request(), folder_ / "spectra.mgf"); }), "is an input");
    }

    void text_stays_text_in_a_cell() {
        QCOMPARE(text_cell("scan=1"), "scan=1");
        QCOMPARE(text_cell("=1+1"), "\"'=1+1\"");
        QCOMPARE(text_cell("5'-nucleotidase"), "\"5'-nucleotidase\"");
        QCOMPARE(text_cell("Cmpd #3"), "\"Cmpd #3\"");
        QCOMPARE(text_cell("@a\t\"b\""), "\"'@a\t\"\"b\"\"\"");
    }
};

PEPTAIL_SUITE(PipelineTest)
#include "core/proteins/protein_groups.h"
#include "pipeline_test.moc"
