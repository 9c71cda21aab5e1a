#include "core/scoring/rank_score.h"
#include "core/statistics/saddlepoint/saddlepoint_tail.h"
#include "core/statistics/saddlepoint/score_cumulants.h"
#include "tests/support.h"

#include <numeric>

using namespace peptail;
using namespace peptail::test;

class PartitionKernelsTest : public QObject {
    Q_OBJECT

    static std::int32_t draw(const std::vector<ChainStep>& steps, Random& random) {
        double left = random.uniform();
        for (const auto& step : steps) {
            left -= step.probability;
            if (left < 0) {
                return step.cells;
            }
        }
        return steps.back().cells;
    }

    /// The scores, best first, of random peptides within ±`reach` cells of `total`. It grows chains freely and keeps
    /// those that a last residue can end there, so it shares nothing with the code under test.
    static std::vector<float> sample_scores(const Scorer& scorer, const ChainModel& model, std::int32_t total,
                                            std::int32_t reach, std::size_t count) {
        Random random(5);
        const double likeliest = std::ranges::max(model.last, {}, &ChainStep::probability).probability;
        std::vector<float> scores;
        std::vector<std::int32_t> prefixes;
        LadderBlock block;
        BlockScores lanes{};
        while (scores.size() < count) {
            prefixes = {draw(model.first, random)};
            for (; prefixes.back() < total; prefixes.push_back(prefixes.back() + draw(model.inner, random))) {
                for (auto last = model.last.begin();
                     total - prefixes.back() < model.last.back().cells + reach + 1 && last != model.last.end();
                     ++last) {
                    if (std::abs(prefixes.back() + last->cells - total) <= reach &&
                        random.uniform() * likeliest < last->probability) {
                        block.prefixes.assign(prefixes.size() * block_lanes, 0);
                        for (std::size_t row = 0; row < prefixes.size(); ++row) {
                            block.prefixes[row * block_lanes] = prefixes[row];
                        }
                        block.totals[0] = prefixes.back() + last->cells;
                        block.lengths[0] = static_cast<std::int32_t>(prefixes.size()) + 1;
                        scorer.score(block, lanes);
                        scores.push_back(lanes[0]);
                    }
                }
            }
        }
        std::ranges::sort(scores, std::greater());
        return scores;
    }

    static ThetaValues even_thetas() {
        ThetaValues thetas{};
        for (std::size_t i = 0; i < theta_count; ++i) {
            thetas[i] = 0.1 * static_cast<double>(i) - 0.2;
        }
        return thetas;
    }

    const ChainModel toy_{{{5, 0.4}, {9, 0.6}}, {{17, 0.5}, {23, 0.3}, {40, 0.2}}, {{6, 0.7}, {11, 0.3}}};

private Q_SLOTS:
    void dense_kernel_equals_a_sum_over_every_peptide() {
        Random random(1);
        std::vector<float> evidence(200);
        std::ranges::generate(evidence, [&] { return static_cast<float>(8 * random.uniform() - 1.5); });
        const std::function<double(int, double)> onward = [&](int mass, double theta) {
            double sum = 0;
            for (const auto& step : toy_.last) {
                sum += mass + step.cells == 200 ? step.probability : 0;
            }
            for (const auto& step : toy_.inner) {
                sum += mass + step.cells < 200 ? step.probability * onward(mass + step.cells, theta) : 0;
            }
            return sum * std::exp(theta * evidence[mass]);
        };
        const auto thetas = even_thetas();
        on_every_target([&] {
            const auto z = dense_partition(evidence, toy_, thetas);
            for (std::size_t i = 0; i < theta_count; ++i) {
                COMPARE_NEAR(z[i] / (0.4 * onward(5, thetas[i]) + 0.6 * onward(9, thetas[i])), 1, 1e-4);
            }
        });
    }

    void a_part_of_the_tail_equals_the_whole_where_it_spans() {
        Random random(6);
        const Peptide peptide{"LGEYGFQNALR"};
        const auto spectrum = synthetic_spectrum({"AGSWTPMEDHR"}, random, 300);
        RankScorer scorer(shipped_rank_model(), {0.5});
        scorer.prepare(spectrum.peaks, {mz_of(neutral_mass(peptide), 2), 2});
        const auto total = ladder_of(peptide, scorer.grid()).totals[0];
        const ChainModel model{{{71, 1}}, {{57, 0.2}, {87, 0.2}, {113, 0.4}, {128, 0.2}}, {{128, 0.5}, {156, 0.5}}};
        on_every_target([&] {
            const SaddlepointTail whole(dense_cumulants(*scorer.site_evidence(), total, model));
            int spanned = 0;
            for (int step = 1; step < 30; ++step) {
                const ScoreRange scores{whole.mean() + step, whole.mean() + step + 1};
                const auto theta = whole.theta_amid(scores);
                const SaddlepointTail part(dense_cumulants(*scorer.site_evidence(), total, model, theta));
                if (theta && part.spans(scores)) {
                    ++spanned;
                    COMPARE_NEAR(part.ln_tail(scores.lowest), whole.ln_tail(scores.lowest), 1e-6);
                    COMPARE_NEAR(part.ln_tail(scores.highest), whole.ln_tail(scores.highest), 1e-6);
                }
            }
            QVERIFY(spanned > 10);
        });
    }

    // With windows one cell wide, the sparse pass makes no approximation.
    void sparse_kernel_and_its_tables_equal_the_dense_kernel() {
        constexpr int total = 300;
        on_every_target([&] {
            Random random(2);
            const ChainTables tables(toy_, total, total);
            std::vector<float> evidence(total);
            std::vector<SparseSite> sites;
            for (int mass = 1; mass < total; mass += 1 + static_cast<int>(random.below(9))) {
                evidence[mass] = static_cast<float>(3 * random.uniform());
                sites.push_back({mass, 1, 1, evidence[mass], static_cast<float>(tables.opening.between(mass, mass)),
                                 static_cast<float>(tables.closing.between(total - mass, total - mass))});
            }
            const auto dense = dense_partition(evidence, toy_, even_thetas());
            const auto sparse = sparse_partition(sites, tables, even_thetas());
            for (std::size_t i = 0; i < theta_count; ++i) {
                COMPARE_NEAR((sparse[i] + tables.whole.between(total, total)) / dense[i], 1, 1e-4);
            }
        });
    }

    // Its Z runs far past the range of single precision.
    void sparse_kernel_equals_its_plain_form_for_wide_and_far_windows() {
        Random random(3);
        constexpr int near = 100;
        const ChainTables tables(toy_, 600, near);
        const ChainTables exact(toy_, 700, 700);
        const auto uniform = [&](double most) { return static_cast<float>(most * random.uniform()); };
        std::vector<SparseSite> sites;
        for (int first = 3; first < 590; first += sites.back().width + static_cast<int>(random.below(12))) {
            sites.push_back(
                {first, 1 + static_cast<int>(random.below(6)), uniform(6), uniform(6), uniform(1), uniform(1)});
        }
        const auto link = [&](const SparseSite& from, const SparseSite& to) {
            const auto middle = [](const SparseSite& site) { return site.first + (site.width - 1) / 2.0; };
            if (constexpr int bin = ChainTables::far_bin; middle(to) - middle(from) >= near) {
                const int distance = (static_cast<int>(middle(to)) / bin - static_cast<int>(middle(from)) / bin) * bin;
                return exact.inner.between(distance - bin / 2, distance + bin / 2 - 1) / bin;
            }
            const int box = std::max(from.width, to.width);
            const auto low = static_cast<int>(std::floor(middle(to) - middle(from) - (box - 1) / 2.0));
            return exact.inner.between(low, low + box - 1) / box;
        };
        const auto plain = [&](double theta) {
            std::vector<double> a;
            double z = 0;
            for (const auto& site : sites) {
                double reach = site.opening;
                for (std::size_t i = 0; i < a.size(); ++i) {
                    reach += a[i] * link(sites[i], site);
                }
                a.push_back(std::expm1(theta * site.evidence) * site.cells * reach);
                z += a.back() * site.closing;
            }
            return z;
        };
        ThetaValues thetas = even_thetas();
        thetas.back() = 3.3;
        QVERIFY(plain(thetas.back()) > 1e60);
        on_every_target([&] {
            const auto z = sparse_partition(sites, tables, thetas);
            for (std::size_t i = 3; i < theta_count; ++i) {
                COMPARE_NEAR(z[i] / plain(thetas[i]), 1, 1e-4);
            }
        });
    }

    // K runs to infinity at θ = 1, which is the sharp turn that a ladder of peaks gives.
    void tail_follows_a_gamma_distribution() {
        const SaddlepointTail tail(sample_cumulants(8, [](ThetaValues thetas) {
            for (double& theta : thetas) { // Shape 2, cut off at a score of 60
                double z = 0;
                for (int i = 0; i < 6000; ++i) {
                    z += (i + 0.5) * std::exp((theta - 1) * (i + 0.5) / 100);
                }
                theta = z;
            }
            return thetas;
        }));
        for (const double score : {3, 5, 8, 12, 16}) {
            COMPARE_NEAR(tail.ln_tail(score), std::log(1 + score) - score, 0.25);
        }
        QCOMPARE(tail.ln_tail(1.9), 0);
        QVERIFY(std::isfinite(tail.ln_tail(1e6)));
    }

    void a_score_that_does_not_vary_has_a_p_value_of_1() {
        const SaddlepointTail constant(sample_cumulants(0, [](ThetaValues z) { return z.fill(0.5), z; }));
        const SaddlepointTail impossible(sample_cumulants(1, [](const ThetaValues&) { return ThetaValues{}; }));
        QCOMPARE(constant.ln_tail(3), 0);
        QCOMPARE(impossible.ln_tail(3), 0);
    }

    void agrees_with_brute_force_sampling_data() {
        QTest::addColumn<bool>("low");
        QTest::newRow("low resolution") << true;
        QTest::newRow("high resolution") << false;
    }

    void agrees_with_brute_force_sampling() {
        QFETCH(const bool, low);
        const Tolerance tolerance = low ? Tolerance{0.5} : Tolerance{30, true};
        const Peptide peptide{"LGEYGFQNALR"};
        Random random(4);
        const auto spectrum = synthetic_spectrum(peptide, random, 120);
        RankScorer scorer(shipped_rank_model(), tolerance);
        scorer.prepare(spectrum.peaks, {spectrum.precursor_mz, 2});
        const PeptideIndex index(random_database(1, 200), {});
        const RandomChains chains(index, tolerance);
        const Candidate like = index.between(neutral_mass(peptide), 5000).first;
        const std::int32_t total = ladder_of(peptide, scorer.grid()).totals[0];
        const std::int32_t reach = low ? 0 : 10;
        const auto cumulants = low ? dense_cumulants(*scorer.site_evidence(), total, chains.model(like))
                                   : sparse_cumulants(*scorer.site_evidence(), total, reach, chains.tables(like));
        const auto scores = sample_scores(scorer, chains.model(like), total, reach, 40'000);

        for (const auto [theta, value] : std::span(cumulants).first(5)) { // Further up, a sample misses what matters.
            double z = 0;
            for (const float score : scores) {
                z += std::exp(theta * score) / static_cast<double>(scores.size());
            }
            COMPARE_NEAR(value, std::log(z), low ? 0.03 : 0.01 + 0.1 * std::abs(value));
        }
        const SaddlepointTail tail(cumulants);
        for (const std::size_t better : {4000, 400, 40}) {
            COMPARE_NEAR(tail.ln_tail(scores[better]), std::log(better / 40'000.0), std::log(low ? 1.35 : 1.7));
        }
    }

    void a_paired_pass_equals_two_single_ones() {
        Random random(7);
        const auto thetas = even_thetas();
        for (const auto& sizes : {std::pair(900, 900), std::pair(900, 907), std::pair(916, 900)}) {
            std::vector<float> first(sizes.first);
            std::vector<float> second(sizes.second);
            for (auto* evidence : {&first, &second}) {
                std::ranges::generate(*evidence, [&] { return static_cast<float>(8 * random.uniform() - 1.5); });
            }
            on_every_target([&] {
                const auto paired = paired_dense_partition(first, second, toy_, thetas);
                for (std::size_t i = 0; i < theta_count; ++i) {
                    COMPARE_NEAR(paired[i] / dense_partition(i < theta_count / 2 ? first : second, toy_, thetas)[i], 1,
                                 1e-5);
                }
            });
        }
    }

    void coarse_chances_follow_the_exact_ones() {
        std::vector<float> chances(5003);
        for (std::size_t cell = 0; cell < chances.size(); ++cell) { // Their sum wraps around.
            chances[cell] = static_cast<float>(1e-3 * (1.1 + std::sin(static_cast<double>(cell) / 40)));
        }
        const MassChances exact(chances);
        const MassChances coarse(chances, 1000);
        QCOMPARE(coarse.between(900, 999), exact.between(900, 999));
        for (std::int32_t first = 950; first < 4970; first += 7) {
            COMPARE_NEAR(coarse.between(first, first + 20) / exact.between(first, first + 20), 1, 0.05);
        }
        QCOMPARE(coarse.between(6000, 6020), 0.0);
    }
};

PEPTAIL_SUITE(PartitionKernelsTest)
#include "partition_kernels_test.moc"
