#include "core/scoring/massmatrix.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class MassmatrixTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void massmatrix_follows_its_equations() {
        // All four ions of GAK and two other peaks, over a range of 201 with the tolerance.
        const std::vector<Peak> peaks = {{50, 10}, {58.03, 100}, {129.07, 50}, {147.11, 50}, {218.15, 100}, {250, 10}};
        MassMatrixScorer scorer({0.5}, &MassMatrixScores::pp2);
        scorer.prepare(peaks, {275.17, 1});
        const auto scores = scorer.evaluate({"GAK"});
        const double p = 4 / 201.0;
        const double mean = 3.2 / 6;
        const double variance = (2.52 - 6 * mean * mean) / 5;
        const double z = (3 - 6 * p * mean) / std::sqrt(6 * p * (1 - p) * mean * mean + 6 * p * variance);
        COMPARE_NEAR(scores.descriptive, 100 * 3 * std::pow(3 / 3.2, 2) * 0.25 / std::sqrt(3), 1e-4);
        COMPARE_NEAR(
            scores.pp,
            -std::log10(15 * std::pow(p, 4) * std::pow(1 - p, 2) + 6 * std::pow(p, 5) * (1 - p) + std::pow(p, 6)),
            1e-6);
        COMPARE_NEAR(scores.pp2, -std::log10(std::erfc(z / std::sqrt(2)) / 2), 1e-4);
        COMPARE_NEAR(score_peptide(scorer, {"GAK"}), scores.pp2, 1e-4);
        QVERIFY(scorer.evaluate({"WWW"}) == MassMatrixScores());
        for (const auto& [p1, subtracted] :
             {std::pair(2.1e-5, 1.758), std::pair(2.1e-4, 2.758), std::pair(2.1e-3, 3.758)}) {
            COMPARE_NEAR(log10_chance_matches(2'726'345, p1), subtracted, 1e-3);
        }
    }
};

PEPTAIL_SUITE(MassmatrixTest)
#include "massmatrix_test.moc"
