#pragma once

#include "core/scoring/site_evidence.h"

#include <span>
#include <vector>

namespace peptail {

/// An inner residue keeps at least this mass under a shift, or one peak would count for both of its cleavages.
/// A terminal one may be lost whole.
inline constexpr double lightest_shifted_residue = 50; // Da

inline bool can_bear_shift(double residue, double shift, bool is_terminal) {
    constexpr double mass_error = 0.05; // Da
    return residue + shift >= (is_terminal ? -mass_error : lightest_shifted_residue);
}

/// For each residue, the score if that one bears the `shift` that brings the peptide to `total` cells; −∞ where it
/// cannot. Cleavages before it are placed by their prefix, and those after it by their suffix.
void score_shifted_sites(const SiteEvidence& evidence, const MassGrid& grid, std::span<const FixedMass> residues,
                         std::int32_t total, double shift, std::vector<float>& scores);

} // namespace peptail
