#pragma once

#include "core/chemistry/fragments.h"
#include "core/scoring/scorer.h"
#include "core/spectra/tolerance.h"

#include <span>
#include <vector>

namespace peptail {

struct MatchedIon {
    Fragment fragment;
    std::size_t peak = 0; ///< A place in the peaks given
};

/// Gives each of the peptide's main ions the strongest peak within the tolerance, if there is one.
/// Lower charges come first.
std::vector<MatchedIon> match_ions(std::span<const Peak> peaks, const Peptide& peptide, const Precursor& precursor,
                                   Tolerance tolerance);

} // namespace peptail
