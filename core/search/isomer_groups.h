#pragma once

#include "core/scoring/candidate_ladders.h"
#include "core/support/tails.h"

namespace peptail {

/// The candidates of one sequence and mass, which count as one hit.
struct IsomerGroup {
    ScoredCandidate best;
    std::vector<ScoredCandidate> others;
};

/// The `count` groups with the best scores, and some that tie with the last. `scored` must be in order of mass.
std::vector<IsomerGroup> best_isomer_groups(const PeptideIndex& index, std::span<const ScoredCandidate> scored,
                                            std::size_t count);

/// Isomers that score alike pass a threshold together, and are one chance hit where the E-value counts several. The
/// harmonic sum 1/P = Σ 1/Pᵢ corrects for that: n that tie share their E-value.
inline double ln_p_with(double ln_p, double other_ln_p) {
    return -ln_sum(-ln_p, -other_ln_p);
}

} // namespace peptail
