#pragma once

#include "core/proteins/peptide_rows.h"

#include <optional>

namespace peptail {

/// Proteins that the accepted peptides cannot tell apart.
struct ProteinGroup {
    std::vector<std::uint32_t> proteins; ///< The leading one, and then the others in ascending order
    bool decoy = false;
    std::size_t spectra = 0;
    std::size_t peptides = 0;        ///< Distinct sequences
    std::size_t unique_peptides = 0; ///< Those that no other group has
    double coverage = 0;             ///< The share of the leading protein's residues
    double best_e_value = 0;
    std::optional<double> q_value;       ///< Empty without decoys
    double descriptive_score = 0;        ///< MassMatrix's Eq. 2
    double pp = 0;                       ///< MassMatrix's Eq. 44
    std::optional<double> soric_q_value; ///< By Sorić's estimate, if the E-values allow one
};

/// The fewest groups, found greedily, that explain the peptides with a q-value at or under `fdr`; the best first.
/// Where the peptides go by Sorić's estimate (see Acceptance), that q-value will do too.
///
/// A group is as good as the best peptide that it was chosen for. Of a group and its own decoy only the better is
/// kept, and the q-values are those of that picked competition.
std::vector<ProteinGroup> protein_groups(const SearchResult& result, std::span<const PeptideRow> peptides, double fdr);

} // namespace peptail
