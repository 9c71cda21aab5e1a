#include "core/database/mass_slices.h"
#include "core/io/results/results_file.h"
#include "core/pipeline/merge_job.h"
#include "core/pipeline/search_job.h"
#include "core/search/query.h"
#include "core/search/sliced_searcher.h"
#include "core/support/errors.h"
#include "tests/support.h"

#include <set>

using namespace peptail;
using namespace peptail::test;
namespace fs = std::filesystem;

/// However a search is cut up, by memory, machines, processors or a stop, it must give the same.
class ScaleTest : public QObject {
    Q_OBJECT

    Folder folder_;
    std::vector<std::string> peptides_ = write_small_run(folder_, 120);

    /// Some have a second peptide, and some have no charge or no peaks.
    Path write_run(const std::string& name, std::uint64_t seed, std::size_t count) const {
        auto pure = read_spectra(folder_ / "spectra.mgf");
        std::ranges::sort(pure, {}, &Spectrum::precursor_mz);
        Random random(seed);
        std::vector<Spectrum> spectra;
        for (std::size_t i = 0; i < count; ++i) {
            const std::size_t own = 1 + i % (pure.size() - 1);
            auto& one = spectra.emplace_back(synthetic_spectrum({pure[own].id}, random, 30));
            if (pure[own].precursor_mz - pure[own - 1].precursor_mz < 0.95) {
                for (const auto peak : pure[own - 1].peaks) {
                    one.peaks.push_back({peak.mz, peak.intensity / 2});
                }
            }
            one.charges.resize(i % 3 == 0 ? 0 : 1);
            one.peaks.resize(i % 50 == 7 ? 0 : one.peaks.size());
        }
        return folder_.write(name, to_mgf(spectra));
    }

    SearchRequest request(std::vector<Path> spectra, SettingValues settings = {}) const {
        settings.insert({"preset", {"high-res"}});
        return {std::move(spectra), {folder_ / "proteins.fasta"}, settings};
    }

    void compare_tables(const std::string& one, const std::string& other) const {
        for (const std::string name : {"psms.tsv", "peptides.tsv", "proteins.tsv"}) {
            QVERIFY(std::ranges::count(read_text(folder_ / one / name), '\n') > 10);
            QVERIFY2(read_text(folder_ / one / name) == read_text(folder_ / other / name), name.c_str());
        }
    }

    const Path first_ = write_run("first.mgf", 1, 130);
    const Path second_ = write_run("second.mgf", 2, 60);

private Q_SLOTS:
    void slices_cover_the_masses_within_the_limit() {
        const auto space = std::make_shared<PeptideSpace>(random_database(1, 200), IndexRules());
        const PeptideIndex whole(space, {});
        const auto slices = plan_slices(*space, 4e5, 10);
        QVERIFY(slices.size() > 3);
        std::size_t seen = 0;
        for (const auto slice : slices) {
            const PeptideIndex part(space, slice.widened(10));
            QVERIFY(part.size() / 2 * sizeof(PeptideForm) <= 400'000);
            const auto own = part.between(slice.lightest, slice.heaviest);
            for (Candidate one = own.first; one < own.last; ++one, ++seen) {
                QVERIFY(part.peptide(one) == whole.peptide(seen) && part.proteins(one) == whole.proteins(seen));
                QCOMPARE(part.exists(one), whole.exists(seen));
            }
        }
        QCOMPARE(seen, whole.size());
        QCOMPARE(plan_slices(*space, 4e9, 10).size(), 1U);
        VERIFY_HOLDS(error_of([&] { plan_slices(*space, 1e3, 10); }), "allow more memory");
    }

    void a_memory_limit_changes_no_result_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("value");
        QTest::newRow("high resolution") << "preset" << "high-res";
        QTest::newRow("detected") << "preset" << "auto";
        QTest::newRow("effective sizes") << "database-size" << "eq24";
        QTest::newRow("histograms") << "score" << "rscore";
    }

    void a_memory_limit_changes_no_result() {
        QFETCH(const QString, name);
        QFETCH(const QString, value);
        auto chosen = request({first_}, {{name.toStdString(), {value.toStdString()}}});
        const auto whole = search_to_folder(chosen, folder_ / "whole");
        const PeptideSpace space(whole.database, whole.settings.index);
        chosen.settings["memory"] = {std::to_string(static_cast<double>(space.count({})) * 30e-9)};
        const auto sliced = search_to_folder(chosen, folder_ / "sliced");
        QVERIFY(plan_slices(space, sliced.settings, own_reach(sliced.settings)).size() >= 3);
        QVERIFY(whole.coeluted(1) > 0 && sliced.spectra == whole.spectra && sliced.skipped == whole.skipped);
    }

    void every_instruction_set_accepts_the_same_peptides() {
        for (const char* preset : {"high-res", "ion-trap"}) {
            std::set<std::vector<std::string>> outcomes;
            on_every_target([&] {
                std::vector<std::string> accepted;
                for (const auto& one :
                     search_to_file(request({first_}, {{"preset", {preset}}}), folder_ / "target.peptail").spectra) {
                    for (const auto& hit : one.matches.hits) {
                        accepted.push_back(hit.accepted(0.05) ? hit.peptide.sequence : "");
                    }
                }
                QVERIFY(std::ssize(accepted) - std::ranges::count(accepted, "") > 100);
                outcomes.insert(accepted);
            });
            QCOMPARE(outcomes.size(), 1U);
        }
    }

    void merged_shards_equal_a_single_search() {
        auto chosen = request({first_, second_}, {{"preset", {"auto"}}, {"top", {"3"}}});
        const auto single = search_to_folder(chosen, folder_ / "single");
        QCOMPARE(settle_settings(chosen, folder_ / "settled").size(), 1U);
        QCOMPARE(read_text(folder_ / "settled/settings.toml"), read_text(folder_ / "single/settings.toml"));

        std::vector<Path> parts;
        for (const auto& [run, shard] : std::vector<std::pair<Path, Shard>>{
                 {first_, {2, 3}}, {second_, {0, 1}}, {first_, {0, 3}}, {first_, {1, 3}}}) {
            auto part = request({run}, to_values(single.settings));
            part.shard = shard;
            search_to_folder(part, parts.emplace_back(folder_ / ("part" + std::to_string(parts.size()))));
        }
        const auto merged = merge_to_folder({parts}, folder_ / "merged");
        compare_tables("single", "merged");
        QVERIFY(single.coeluted(1) > 0 && single.skipped.at("no peaks") == 5);
        QVERIFY(merged.runs == single.runs && merged.skipped == single.skipped && merged.warnings == single.warnings);
        QVERIFY(ResultsFile(folder_ / "merged/results.peptail").spectrum(140) ==
                ResultsFile(folder_ / "single/results.peptail").spectrum(140));

        const auto refusal = [&](std::vector<Path> given) {
            return error_of([&] { merge_to_folder({given}, folder_ / "merged"); });
        };
        VERIFY_HOLDS(refusal({parts[0], parts[2]}), "shard 2/3 of its run");
        VERIFY_HOLDS(refusal({parts[1], parts[1]}), "the same spectra");
        VERIFY_HOLDS(refusal({parts[1], folder_ / "merged"}), "would be overwritten");
        compare_tables("single", "merged");
    }

    void merges_finished_searches_that_are_alike() {
        search_to_folder(request({first_}), folder_ / "a");
        search_to_folder(request({second_}, {{"threads", {"1"}}}), folder_ / "b");
        const auto single = search_to_folder(request({first_, second_}), folder_ / "ab");
        const auto merged = merge_to_folder({{folder_ / "a", folder_ / "b/results.peptail"}}, folder_ / "joined");
        QCOMPARE(merged.accepted(0.01), single.accepted(0.01));
        QCOMPARE(merged.coeluted(0.05), single.coeluted(0.05));

        const auto refusal = [&] {
            return error_of([&] { merge_to_folder({{folder_ / "a", folder_ / "b"}}, folder_ / "joined"); });
        };
        search_to_folder(request({second_}, {{"missed-cleavages", {"1"}}}), folder_ / "b");
        VERIFY_HOLDS(refusal(), R"(missed-cleavages is "1", but "2")");
        auto other = request({second_});
        other.fasta.push_back(folder_.write("more.fasta", ">more\nPEPTIDEKPEPTIDER\n"));
        search_to_folder(other, folder_ / "b");
        VERIFY_HOLDS(refusal(), "other proteins");
    }

    void a_stopped_search_resumes_at_the_first_unfinished_run() {
        const auto chosen =
            request({write_run("long.mgf", 3, 1100), first_, second_}, {{"preset", {"auto"}}, {"coeluted", {"false"}}});
        const auto stop_at_rescoring = [&] {
            std::stop_source stop;
            const auto watch = [&](const Progress& now) {
                now.stage == Progress::Stage::rescoring&& stop.request_stop();
            };
            QVERIFY_THROWS_EXCEPTION(Cancelled,
                                     search_to_folder(chosen, folder_ / "resumed", {stop.get_token(), watch}));
            QVERIFY(!fs::exists(folder_ / "resumed/results.peptail"));
        };
        const auto resumes = [&](const SearchRequest& again) {
            const auto notes = search_to_folder(again, folder_ / "resumed").notes;
            fs::remove(folder_ / "resumed/results.peptail");
            return std::ranges::count(notes, "The search resumed at run 2 of 3.") == 1;
        };
        search_to_folder(chosen, folder_ / "straight");
        stop_at_rescoring();
        QVERIFY(resumes(chosen));
        compare_tables("straight", "resumed");
        QVERIFY(!fs::exists(folder_ / "resumed/peptail-unfinished"));

        stop_at_rescoring();
        auto changed = chosen;
        changed.settings["missed-cleavages"] = {"1"};
        QVERIFY(!resumes(changed));
        stop_at_rescoring();
        write_run("long.mgf", 4, 1050);
        QVERIFY(!resumes(chosen));
        stop_at_rescoring();
        fs::resize_file(folder_ / "resumed/peptail-unfinished/from-run-1.peptail", 100'000);
        QVERIFY(!resumes(chosen));
    }
};

PEPTAIL_SUITE(ScaleTest)
#include "scale_test.moc"
