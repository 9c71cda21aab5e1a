#include "core/scoring/isotopes.h"

#include "core/chemistry/masses.h"

#include <array>

namespace peptail {

std::vector<Peak> without_isotopes(std::span<const Peak> peaks, Tolerance tolerance) {
    std::array parents = {Companion(peaks, -isotope_spacing), Companion(peaks, -isotope_spacing / 2)};
    std::vector<Peak> kept;
    for (const auto& peak : peaks) {
        // A peptide's first isotope peak is about mass / 1800 of its monoisotopic one; allow well over that.
        const auto is_isotope = [&](int charge) {
            return parents[charge - 1].intensity(peak.mz, tolerance.at(peak.mz)) * (0.3 + charge * peak.mz / 1000) >
                   peak.intensity;
        };
        if (!is_isotope(1) && !is_isotope(2)) {
            kept.push_back(peak);
        }
    }
    return kept;
}

} // namespace peptail
