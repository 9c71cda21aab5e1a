#include "core/scoring/isotopes.h"

#include "core/chemistry/masses.h"

#include <array>
#include <limits>

namespace peptail {

std::vector<Peak> Companion::padded(std::span<const Peak> peaks) {
    std::vector<Peak> all;
    all.reserve(peaks.size() + lookahead);
    all.assign(peaks.begin(), peaks.end());
    all.insert(all.end(), lookahead, {std::numeric_limits<double>::quiet_NaN(), 0});
    return all;
}

std::vector<Peak> without_isotopes(std::span<const Peak> peaks, Tolerance tolerance) {
    const auto all = Companion::padded(peaks);
    std::array parents = {Companion(all, -isotope_spacing), Companion(all, -isotope_spacing / 2)};
    std::vector<Peak> kept(peaks.size());
    std::size_t count = 0;
    for (const auto& peak : peaks) {
        // A peptide's first isotope peak is about mass / 1800 of its monoisotopic one; allow well over that.
        const auto most_isotope = [&](int charge) {
            return parents[charge - 1].intensity(peak.mz, tolerance.at(peak.mz)) * (0.3 + charge * peak.mz / 1000);
        };
        kept[count] = peak;
        count += std::max(most_isotope(1), most_isotope(2)) > peak.intensity ? 0 : 1;
    }
    kept.resize(count);
    return kept;
}

} // namespace peptail
