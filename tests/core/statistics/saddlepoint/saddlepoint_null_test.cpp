#include "core/scoring/rank_score.h"
#include "core/search/spectrum_searcher.h"
#include "core/statistics/saddlepoint/mass_strata.h"
#include "core/statistics/saddlepoint/saddlepoint_tail.h"
#include "core/statistics/saddlepoint/score_cumulants.h"
#include "tests/core/statistics/saddlepoint/importance_sampler.h"
#include "tests/support.h"

#include <numbers>

using namespace peptail;
using namespace peptail::test;

/// Single E-values of good hits at high resolution, where an average over random databases sees nothing.
class SaddlepointNullTest : public QObject {
    Q_OBJECT

    static SearchSettings settings_with(SettingValues values) {
        values.insert({{"preset", {"high-res"}}, {"isotope-errors", {"0"}}, {"rescore", {"false"}}});
        return resolve_settings(values);
    }

    static std::shared_ptr<PeptideIndex> index_with(std::vector<std::string> proteins, int random_proteins) {
        Random random(1);
        for (int i = 0; i < random_proteins; ++i) {
            proteins.push_back(random_sequence(random, 300));
        }
        return std::make_shared<PeptideIndex>(database_of(proteins), settings_with({}).index);
    }

    /// Each peak is off by up to 8 ppm, and a fifth are lost, so that the windows of a ladder differ.
    static Spectrum measured_spectrum(const std::string& peptide, Random& random) {
        auto spectrum = synthetic_spectrum({peptide}, random, 100);
        std::erase_if(spectrum.peaks, [&](const Peak&) { return random.below(5) == 0; });
        for (auto& peak : spectrum.peaks) {
            peak.mz *= 1 + 16e-6 * (random.uniform() - 0.5);
        }
        std::ranges::sort(spectrum.peaks, {}, &Peak::mz);
        return spectrum;
    }

private Q_SLOTS:
    // With windows one cell wide, one mass and no step but the likely ones, the linked pass makes no approximation.
    void linked_kernel_equals_the_dense_kernel() {
        constexpr int total = 20'011;
        const ChainModel model{{{1013, 1}}, {{1500, 0.6}, {2100, 0.4}}, {{998, 1}}};
        ChainTables tables(model, total, 1);
        tables.likely_steps.clear();
        std::ranges::fill(tables.other_steps, 0.0F);
        const ChainTables exact(model, total, total);
        for (int cells = 1; cells < total; ++cells) {
            if (const double chance = exact.inner.between(cells, cells); chance > 0) {
                tables.likely_steps.push_back({cells, chance});
            }
        }
        tables.index_likely_steps();
        Random random(2);
        SiteEvidence evidence;
        evidence.reset(total, 0);
        std::vector<float> dense_evidence(total);
        for (int cell = 1013; cell < total; cell += 300) {
            dense_evidence[cell] = static_cast<float>(2 + 8 * random.uniform());
            evidence.add({true, cell, cell, dense_evidence[cell]});
        }
        ThetaValues thetas{};
        for (std::size_t i = 0; i < theta_count; ++i) {
            thetas[i] = 0.13 * static_cast<double>(i);
        }
        LinkedSites linked;
        link_sites(evidence, total, 0, tables, linked);
        on_every_target([&] {
            const auto dense = dense_partition(dense_evidence, model, thetas);
            const auto sparse = linked_partition(linked, tables, thetas);
            QVERIFY(dense.back() > 1e50); // Past single precision
            for (std::size_t i = 0; i < theta_count; ++i) {
                COMPARE_NEAR((sparse[i] + linked.whole) / dense[i], 1, 1e-3);
            }
        });
    }

    void agrees_with_importance_sampling_data() {
        QTest::addColumn<QString>("sequence");
        QTest::addColumn<bool>("ppm");
        QTest::newRow("short") << "SAEVFDLK" << true;
        QTest::newRow("longer") << "LGEYGFQNALR" << true;
        QTest::newRow("several cells to a row") << "LGEYGFQNALR" << false;
    }

    void agrees_with_importance_sampling() {
        QFETCH(const QString, sequence);
        QFETCH(const bool, ppm);
        const Tolerance tolerance = ppm ? Tolerance{20, true} : Tolerance{0.02};
        const Peptide peptide{sequence.toStdString()};
        Random random(3);
        const auto spectrum = measured_spectrum(peptide.sequence, random);
        RankScorer scorer(shipped_rank_model(), tolerance);
        scorer.prepare(spectrum.peaks, {spectrum.precursor_mz, 2});
        const auto index = index_with({}, 200);
        const RandomChains chains(*index, tolerance);
        const Candidate like = index->between(neutral_mass(peptide), 5000).first;
        const std::int32_t total = ladder_of(peptide, scorer.grid()).totals[0];
        constexpr std::int32_t reach = 7;
        const auto& evidence = *scorer.site_evidence();
        const SaddlepointTail tail(sparse_cumulants(evidence, total, reach, chains.tables(like)));
        const ImportanceSampler reference(evidence, chains.model(like), total - reach, total + reach, 1000);

        const double score = score_peptide(scorer, peptide);
        QVERIFY(reference.ln_tail(score) < std::log(1e-5));
        for (const double part : {0.4, 0.6, 0.8, 1.0}) { // At the top, the tail falls in steps.
            COMPARE_NEAR(tail.ln_tail(part * score), reference.ln_tail(part * score), std::log(part < 1 ? 3 : 6));
        }
    }

    void e_values_hold_when_the_precursor_moves_or_its_window_widens() {
        Random random(4);
        std::vector<std::string> peptides;
        for (int i = 0; i < 30; ++i) {
            auto sequence = random_sequence(random, 9 + i % 8);
            std::erase_if(sequence, [](char residue) { return std::string_view("KRC").find(residue) < 3; });
            peptides.push_back("GAL" + sequence + "K");
        }
        const auto index = index_with(peptides, 2000);
        const SearchContext narrow(index, settings_with({}));
        const SearchContext wide(index, settings_with({{"precursor-tol", {"3Da"}}}));
        for (const auto& peptide : peptides) {
            auto spectrum = measured_spectrum(peptide, random);
            const auto before = SpectrumSearcher(narrow).search(spectrum);
            const auto widened = SpectrumSearcher(wide).search(spectrum);
            spectrum.precursor_mz *= 1 + 2e-6;
            const auto moved = SpectrumSearcher(narrow).search(spectrum);
            const auto step = [&](const SpectrumMatches& after) {
                return std::log10(after.hits.at(0).e_value / before.hits.at(0).e_value);
            };
            QVERIFY(before.hits.at(0).e_value < 0.01);
            COMPARE_NEAR(step(moved), 0, 0.7);
            QVERIFY(step(widened) > -1);
            QVERIFY(step(widened) < 1 + std::log10(widened.candidates) - std::log10(before.candidates));
        }
    }

    // Hardly any peptide of its nominal mass is as heavy.
    void a_full_match_at_a_rare_mass_has_the_e_value_of_random_peptides() {
        const Peptide peptide{"KPLGIPAFLAIR"};
        const SearchContext context(index_with({peptide.sequence}, 40), settings_with({}));
        Random random(5);
        const auto spectrum = synthetic_spectrum(peptide, random);
        SpectrumSearcher searcher(context);
        QVERIFY(searcher.search(spectrum).hits.at(0).e_value < 1e-6);
        searcher.visit_null(spectrum, 2, nullptr, [&](const NullSample& sample, const NullModel& null) {
            const auto best = std::ranges::max(sample.candidates, {}, &ScoredCandidate::score);
            const ImportanceSampler reference(*sample.scorer.site_evidence(), context.chains().model(best.candidate),
                                              best.total - 4, best.total + 4, 500);
            COMPARE_NEAR(null.ln_p(sample, best), reference.ln_tail(best.score), std::numbers::ln10);
        });
    }

    void joining_keeps_the_best_and_the_paired_strata_alone() {
        std::vector<ScoredCandidate> scored(40);
        std::vector<MassStratum> strata;
        strata.reserve(scored.size());
        for (const auto& one : scored) {
            strata.push_back({&one, &one, 10});
        }
        scored[7].score = 1;
        strata[30].pairing = 5;
        const auto joined = join_strata(strata, 6);
        QCOMPARE(joined.size(), 6);
        QVERIFY(joined[0].example == &scored[7] && !joined[0].joined);
        QVERIFY(joined[1].example == &scored[30] && !joined[1].joined);
        std::size_t count = 0;
        for (const auto& stratum : joined) {
            count += stratum.count;
        }
        QCOMPARE(count, 400);
    }
};

PEPTAIL_SUITE(SaddlepointNullTest)
#include "saddlepoint_null_test.moc"
