#pragma once

#include "core/results/result.h"

#include <utility>

// What two peptides of one spectrum have in common.
namespace peptail {

/// Whether two peptides are too alike to be told apart as two: I/L twins, modified forms of one sequence, or
/// sequences that share five residues in a row or half of their cleavages.
bool is_near_copy(const Peptide& a, const Peptide& b);

/// The m/z of the peaks that both hits explain.
std::vector<double> shared_peaks(std::span<const Peak> peaks, const SearchedSpectrum& spectrum, const Hit& first,
                                 const Hit& second, Tolerance tolerance);

} // namespace peptail
