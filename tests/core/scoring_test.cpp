#include "core/scoring/annotation.h"
#include "core/scoring/rank_score.h"
#include "core/scoring/rank_training.h"
#include "core/scoring/rscore.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class ScoringTest : public QObject {
    Q_OBJECT

    /// The spectrum's own peptide and 15 others of different lengths.
    static std::vector<Peptide> rivals(Random& random) {
        std::vector<Peptide> peptides{{"LGEYGFQNALLVR"}};
        while (peptides.size() < block_lanes) {
            peptides.push_back({random_sequence(random, 3 + static_cast<int>(random.below(14)))});
        }
        return peptides;
    }

    static BlockScores score_all(const Scorer& scorer, const std::vector<Peptide>& peptides) {
        LadderBlock block;
        for (int lane = 0; const auto& peptide : peptides) {
            std::vector<FixedMass> masses;
            std::ranges::transform(residue_masses(peptide), std::back_inserter(masses), to_fixed_mass);
            block.set(lane++, masses, scorer.grid());
        }
        BlockScores scores{};
        scorer.score(block, scores);
        return scores;
    }

private Q_SLOTS:
    void rank_score_equals_a_plain_sum_over_readings() {
        Random random(1);
        for (const Tolerance tolerance : {Tolerance{0.5}, Tolerance{30, true}}) {
            const bool low = is_low_resolution(tolerance);
            const auto& odds = low ? shipped_rank_model().low_resolution : shipped_rank_model().high_resolution;
            RankScorer scorer(shipped_rank_model(), tolerance);
            for (int round = 0; round < 4; ++round) { // The same scorer, so that what a spectrum leaves behind shows
                const auto peptides = rivals(random);
                const auto spectrum = synthetic_spectrum(peptides[0], random, 150);
                const Precursor precursor{spectrum.precursor_mz, 2};
                scorer.prepare(spectrum.peaks, precursor);
                std::vector<PeakReading> readings;
                read_peaks(spectrum.peaks, precursor, tolerance, readings);
                std::vector<double> expected;
                for (const auto& peptide : peptides) {
                    const auto ladder = ladder_of(peptide, scorer.grid());
                    double sum = low ? ladder.rows() * odds.per_site : 0;
                    for (int row = 0; row < ladder.rows(); ++row) {
                        for (const auto& reading : readings) {
                            const int prefix = ladder.prefixes[row * block_lanes];
                            const int mass = reading.on_prefix ? prefix : ladder.totals[0] - prefix;
                            const float value = odds.evidence(reading);
                            sum += mass >= reading.first && mass <= reading.last && (low || value >= 0.2F) ? value : 0;
                        }
                    }
                    expected.push_back(sum);
                }
                QVERIFY(expected[0] > 15 && expected[0] == std::ranges::max(expected));
                on_every_target([&] {
                    const auto scores = score_all(scorer, peptides);
                    for (int lane = 0; lane < block_lanes; ++lane) {
                        COMPARE_NEAR(scores[lane], expected[lane], 1e-3);
                    }
                });
            }
        }
    }

    void rscore_equals_equation_1() {
        Random random(2);
        for (const int charge : {2, 3}) {
            const auto peptides = rivals(random);
            const auto spectrum = synthetic_spectrum(peptides[0], random, 150);
            const Precursor precursor{mz_of(neutral_mass(peptides[0]), charge), charge};
            RscoreScorer scorer({1}, {});
            scorer.prepare(spectrum.peaks, precursor);
            const auto peaks = filter_raid_peaks(spectrum.peaks, precursor, {1}, 1);
            on_every_target([&] {
                const auto scores = score_all(scorer, peptides);
                for (int lane = 0; lane < block_lanes; ++lane) {
                    const auto ions = fragments(peptides[lane], main_series(Activation::collision), charge - 1);
                    const auto plain = [&](double window) {
                        double sum = 0;
                        for (const auto& ion : ions) {
                            double best = 0;
                            for (const auto& peak : peaks) {
                                const double error = std::abs(peak.mz - ion.mz);
                                best =
                                    std::max(best, error <= window ? std::exp(-error) * std::log(peak.intensity) : 0);
                            }
                            sum += best;
                        }
                        return sum / static_cast<double>(ions.size());
                    };
                    // The table has bins of 0.02 Da.
                    QVERIFY(scores[lane] >= 0.989 * plain(0.99) && scores[lane] <= 1.011 * plain(1.01));
                }
            });
        }
    }

    void unweighted_rscore_is_the_mean_log_intensity() {
        const std::vector<Peak> peaks = {{129.3, 100}, {147.1, 1000}, {400, 5}}; // b2 and y1 of GAK
        RscoreScorer scorer({0.5}, {.weighted = false, .intensity_cutoff = 10});
        scorer.prepare(peaks, {mz_of(neutral_mass({"GAK"}), 1), 1});
        COMPARE_NEAR(score_peptide(scorer, {"GAK"}), (std::log(10) + std::log(100)) / 4, 1e-6);
        scorer.prepare({}, {275, 1});
        QCOMPARE(score_peptide(scorer, {"GAK"}), 0);
    }

    void raid_filter_follows_the_appendix() {
        // The precursor, its isotope and its 1+ form go; then a peak within 2ε of a stronger; then one under I_c.
        std::vector<Peak> peaks = {{200, 50}, {200.3, 40}, {300, 1.5}, {500, 90}, {500.5, 90}, {999, 90}};
        QCOMPARE(filter_raid_peaks(peaks, {500, 2}, {1}, 2), (std::vector<Peak>{{200, 25}}));
        peaks.clear();
        for (int i = 0; i < 20; ++i) {
            peaks.push_back({300.0 + i, 10.0F + i});
        }
        QCOMPARE(filter_raid_peaks(peaks, {500, 2}, {1}, 1), std::vector(peaks.end() - 6, peaks.end()));
    }

    void annotates_with_the_strongest_peak() {
        const std::vector<Peak> peaks = {{146.9, 5}, {147.3, 9}, {400, 5}};
        const auto ions = match_ions(peaks, {"GAK"}, {275, 1}, {0.5});
        QCOMPARE(ions.size(), 1U);
        QCOMPARE(label(ions[0].fragment), "y1");
        QCOMPARE(ions[0].peak, 1U);
    }

    void odds_round_trip() {
        QVERIFY(parse_rank_model(to_text(shipped_rank_model())) == shipped_rank_model());
        VERIFY_HOLDS(error_of([] { parse_rank_model("peptail-rank-odds\t2\n"); }), "version");
        VERIFY_HOLDS(error_of([] { parse_rank_model("peptail-rank-odds\t1\nheader\nlow\trank:0\t1\n"); }), "bad row");
    }

    void training_learns_which_ions_are_there() {
        Random random(3);
        std::vector<LabelledSpectrum> examples;
        for (int i = 0; i < 100; ++i) {
            const Peptide peptide{random_sequence(random, 11) + 'K'};
            examples.push_back({synthetic_spectrum(peptide, random), peptide});
        }
        const auto odds = fit_rank_odds(examples, {0.02});
        const auto total = [&](int ion) {
            float sum = 0;
            for (int level = 0; level < std::ssize(rank_level_names()); ++level) {
                sum += odds.weights[RankOdds::weight_index(ion, level)];
            }
            return sum;
        };
        QVERIFY(total(0) > 2 && total(1) > 2); // y and b
        QVERIFY(total(4) < 0.3);               // a, which the spectra lack
        QVERIFY(odds.per_site < 0);
    }
};

QTEST_APPLESS_MAIN(ScoringTest)
#include "scoring_test.moc"
