#pragma once

#include "core/scoring/candidate_ladders.h"
#include "core/statistics/saddlepoint/random_chains.h"

#include <span>
#include <vector>

namespace peptail {

/// Candidates that one fold of the spectrum stands for.
struct MassStratum {
    const ScoredCandidate* example = nullptr; ///< The fold is at its mass
    const ScoredCandidate* best = nullptr;
    std::size_t count = 0;
    double spread = 0;   ///< Da between the lightest and the heaviest of the example's slice
    double pairing = 0;  ///< About ln of what its pairs of complementary ions multiply the far tail by
    bool joined = false; ///< It holds several slices or nominal masses
};

/// One stratum for each nominal mass. `scored` must not be empty.
std::vector<MassStratum> strata_by_nominal_mass(std::span<const ScoredCandidate> scored);

/// Slices of at most `width` Da, in order of mass as `scored` must be. Each is folded at its median, but for that of
/// the best score: a little off that hit's mass, its b and y ions would no longer meet.
std::vector<MassStratum> strata_by_mass_slice(std::span<const ScoredCandidate> scored, const PeptideIndex& index,
                                              double width);

/// Sets the `pairing` of slices on the fine grid.
void measure_pairing(std::span<MassStratum> slices, const SiteEvidence& evidence, const RandomChains& chains);

/// Joins strata of like pairing into at most `most`, each with about the same part of the far tail. Where b and y
/// ions pair up, the tail is far longer than at the masses next to it, so such a stratum is left alone. So is that of
/// the best score, which comes first.
std::vector<MassStratum> join_strata(std::vector<MassStratum> strata, std::size_t most);

} // namespace peptail
