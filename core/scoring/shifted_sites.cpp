#include "core/scoring/shifted_sites.h"

#include <limits>

namespace peptail {

void score_shifted_sites(const SiteEvidence& evidence, const MassGrid& grid, std::span<const FixedMass> residues,
                         std::int32_t total, double shift, std::vector<float>& scores) {
    const std::size_t length = residues.size();
    scores.assign(length, 0);
    std::int32_t prefix = 0;
    for (std::size_t site = 1; site < length; ++site) {
        prefix += grid.cells(residues[site - 1]);
        scores[site] = scores[site - 1] + evidence.at(prefix, total);
    }
    std::int32_t suffix = 0;
    float after = 0;
    for (std::size_t site = length; site-- > 0;) {
        const bool fits = can_bear_shift(residues[site] * fixed_mass_unit, shift, site == 0 || site + 1 == length);
        scores[site] = fits ? scores[site] + after : -std::numeric_limits<float>::infinity();
        suffix += grid.cells(residues[site]);
        after += evidence.at(total - suffix, total);
    }
}

} // namespace peptail
