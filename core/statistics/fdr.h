#pragma once

#include <span>
#include <vector>

namespace peptail {

/// The best hit of one spectrum, or of one peptide.
struct Competitor {
    double e_value = 0;
    bool decoy = false;
};

/// q-values by target-decoy competition, (decoys + 1) / targets, in the order given. Equal E-values share one.
std::vector<double> target_decoy_q_values(std::span<const Competitor> best_hits);

/// q-values from Sorić's estimate, which needs no decoys: spectra × (1 − e⁻ᴱ) / targets at or under E.
std::vector<double> soric_q_values(std::span<const Competitor> best_hits, std::size_t spectra);

} // namespace peptail
