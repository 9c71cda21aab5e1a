#pragma once

#include "core/chemistry/fragments.h"
#include "core/spectra/precursor.h"
#include "core/spectra/tolerance.h"

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

namespace peptail {

struct MatchedIon {
    Fragment fragment;
    std::size_t peak = 0; ///< An index into the peaks given
};

/// The highest charge at which a precursor's fragments are annotated.
inline int annotated_charges(const Precursor& precursor) {
    return std::max(precursor.fragment_charges(), std::min(precursor.charge, 2));
}

/// The strongest peak's index in `peaks`, if any lies within the tolerance.
std::optional<std::size_t> strongest_peak_at(std::span<const Peak> peaks, double mz, Tolerance tolerance);

/// Gives each of the peptide's main ions the strongest peak within the tolerance, if there is one.
/// Lower charges come first.
std::vector<MatchedIon> match_ions(std::span<const Peak> peaks, const Peptide& peptide, const Precursor& precursor,
                                   Tolerance tolerance);

} // namespace peptail
