#pragma once

#include <span>

// MassMatrix's scores of a protein, from those of its matches.
namespace peptail {

/// The usual β_c: a match with a lower pp value adds nothing to its protein's. The paper gives no value.
inline constexpr double critical_pp = 5;

/// Eq. 2.
double descriptive_protein_score(std::span<const double> match_scores);

/// Eqs. 39-44. `comparisons` is the protein's peptides × the spectra, and `p1` the chance that one of them agrees
/// in precursor mass.
double protein_pp(std::span<const double> match_pp_values, double comparisons, double p1, double beta_c = critical_pp);

} // namespace peptail
