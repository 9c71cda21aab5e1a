#include "core/scoring/rank_score.h"
#include "core/scoring/shifted_sites.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class ShiftedSitesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void each_site_scores_as_the_peptide_with_the_shift_there() {
        const std::string sequence = "AGDEFHLWNPQR";
        constexpr double shift = -20.02;
        Random random(1);
        const auto spectrum = synthetic_spectrum({sequence, {{4, shift}}}, random);
        RankScorer scorer(shipped_rank_model(), {20, true});
        scorer.prepare(spectrum.peaks, {spectrum.precursor_mz, 2});
        std::vector<FixedMass> residues;
        std::ranges::transform(residue_masses(Peptide{sequence}), std::back_inserter(residues), to_fixed_mass);
        const auto ladder_at = [&](int site) { return ladder_of({sequence, {{site, shift}}}, scorer.grid()); };
        std::vector<float> scores;
        score_shifted_sites(*scorer.site_evidence(), scorer.grid(), residues, ladder_at(4).totals[0], shift, scores);

        QVERIFY(std::isinf(scores[1])); // Too little of a glycine would be left.
        QCOMPARE(std::ranges::max_element(scores) - scores.begin(), 4);
        for (int site = 2; site < std::ssize(sequence); ++site) {
            const auto ladder = ladder_at(site);
            float plain = 0;
            for (int row = 0; row < ladder.rows(); ++row) {
                plain += scorer.site_evidence()->at(ladder.prefixes[row * block_lanes], ladder.totals[0]);
            }
            COMPARE_NEAR(scores[site], plain, 1e-3);
        }
    }
};

PEPTAIL_SUITE(ShiftedSitesTest)
#include "shifted_sites_test.moc"
