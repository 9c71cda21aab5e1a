#include "core/scoring/rank_score.h"
#include "tests/core/scoring/rival_peptides.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class RankScoreTest : public QObject, private RivalPeptides {
    Q_OBJECT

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
                            sum += mass >= reading.first && mass <= reading.last && (low || value >= 1) ? value : 0;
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
};

PEPTAIL_SUITE(RankScoreTest)
#include "rank_score_test.moc"
