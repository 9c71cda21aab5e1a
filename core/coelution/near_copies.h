#pragma once

#include "core/results/result.h"

#include <utility>

// What a search for a spectrum's second peptide needs to know about its first.
namespace peptail {

/// The FDR at which a spectrum's first peptide is taken away, and at which a further one is reported.
inline constexpr double coelution_fdr = 0.05;

/// The isolation window, or ±1 m/z where the file gives none.
std::pair<double, double> isolation_window(const Spectrum& spectrum);

/// The strongest of the peaks that are none of the peptide's ions, their isotopes or their neutral losses.
std::vector<Peak> unexplained_peaks(std::span<const Peak> peaks, const Peptide& peptide, const Precursor& precursor,
                                    Tolerance tolerance);

/// Whether two peptides are too alike to be told apart as two: I/L twins, modified forms of one sequence, or
/// sequences that share five residues in a row or half of their cleavages.
bool is_near_copy(const Peptide& a, const Peptide& b);

/// The m/z of the peaks that both hits explain.
std::vector<double> shared_peaks(std::span<const Peak> peaks, const SearchedSpectrum& spectrum, const Hit& first,
                                 const Hit& second, Tolerance tolerance);

} // namespace peptail
