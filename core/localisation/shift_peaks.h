#pragma once

#include "core/results/reviews.h"
#include "core/results/table_column.h"

namespace peptail {

/// A peak of the histogram of an open search's mass shifts.
struct ShiftPeak {
    double mass = 0; ///< The median, in Da
    double lightest = 0;
    double heaviest = 0;
    std::size_t spectra = 0;
    std::size_t peptides = 0; ///< Distinct sequences
    /// The summed site probabilities of each residue letter, and of n and c for the terminal residues; the most first.
    std::vector<std::pair<char, double>> residues;
    /// From Unimod, which has the substitutions too; the best fit to the residues first.
    std::vector<std::string> names;
    std::string variable_mod; ///< For a search with it, like "M+Oxidation"; empty if it is on no residue in particular
};

/// Of these hits' shifts, the tallest first.
std::vector<ShiftPeak> shift_peaks(const SearchResult& result, std::span<const HitId> hits);

/// Those of mass-shifts.tsv.
std::span<const TableColumn<ShiftPeak>> shift_peak_columns();

} // namespace peptail
