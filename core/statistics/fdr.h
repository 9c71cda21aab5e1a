#pragma once

#include <span>
#include <vector>

namespace peptail {

/// The best hit of one spectrum, or of one peptide.
struct Competitor {
    double e_value = 0;
    bool decoy = false;
};

/// The same on any scale, such as log-odds.
struct RankedHit {
    double sort_key = 0; ///< Lower is better
    bool decoy = false;
};

/// q-values by target-decoy competition, (decoys + 1) / targets, in the order given. Equal keys share one.
std::vector<double> competition_q_values(std::span<const RankedHit> best_hits);
/// The same without the cliff under 100 targets. The 1 stands for false targets that no decoy has shown yet, and gives
/// way to the sum of the targets' `error_probabilities` where that is less.
std::vector<double> small_sample_q_values(std::span<const RankedHit> best_hits,
                                          std::span<const double> error_probabilities);
/// The same as competition_q_values(), by E-value.
std::vector<double> target_decoy_q_values(std::span<const Competitor> best_hits);

/// DPV: the chance that at least one candidate does this well by chance.
double database_p_value(double e_value);

/// q-values from Sorić's estimate, which needs no decoys: spectra × DPV / targets at or under it. `target_share` is
/// the part of the candidates, and so of an E-value, that is not decoys.
std::vector<double> soric_q_values(std::span<const Competitor> best_hits, std::size_t spectra, double target_share = 1);

} // namespace peptail
