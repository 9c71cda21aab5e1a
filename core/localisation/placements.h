#pragma once

#include "core/database/peptide_index.h"
#include "core/results/hit.h"
#include "core/spectra/tolerance.h"

#include <functional>

namespace peptail {

/// One way to place a hit's variable modifications and its mass shift.
struct Placing {
    ModifiedPeptide isomer;
    double ln_prior = 0;
    bool is_whole = true; ///< False if it leaves the shift out, as one that the fragments do not bear
};

/// How far off a measured shift usually is at most, in Da. Tolerances allow for far more than the usual error.
inline double shift_error(Tolerance precursor_tolerance, double mass) {
    return precursor_tolerance.at(mass) / 3;
}

/// Each of the isomers, with equal priors.
std::vector<Placing> placings_of(std::vector<ModifiedPeptide> isomers);
/// Each with the shift on each residue that can bear it, and on none. `reach` is the shift's error in Da: a residue for
/// which Unimod lists a modification that near is the likelier.
std::vector<Placing> placings_of(std::span<const ModifiedPeptide> isomers, double shift, double reach);

/// Gives the hit its likeliest whole placing as its peptide, the next as its runner-up, and each site its posterior
/// probability. Of equals, the first is taken. `ln_likelihood` is not called for a lone one.
void localise(Hit& hit, std::span<const Placing> placings, const std::function<double(const Peptide&)>& ln_likelihood);

/// The sites that one of a hit's modifications may have: its own, and for the least certain one of its name also those
/// where none stands. Empty for a fixed one, or if it has no other.
std::vector<SiteProbability> possible_sites(const Hit& hit, std::size_t modification);

/// The site of a modification of the hit's peptide; null for a fixed one.
const SiteProbability* site_of(const Hit& hit, const PlacedModification& modification);

} // namespace peptail
