#pragma once

#include "tests/support.h"

namespace peptail::test {

/// A block of peptides to score.
struct RivalPeptides {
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
};

} // namespace peptail::test
