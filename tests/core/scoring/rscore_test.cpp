#include "core/scoring/rscore.h"
#include "tests/core/scoring/rival_peptides.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class RscoreTest : public QObject, private RivalPeptides {
    Q_OBJECT

private Q_SLOTS:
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
        const std::vector<Peak> peaks = {{129.9, 100}, {147.1, 1000}, {400, 5}}; // b2 and y1 of GAK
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
};

PEPTAIL_SUITE(RscoreTest)
#include "rscore_test.moc"
