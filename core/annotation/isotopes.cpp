#include "core/annotation/isotopes.h"

#include "core/chemistry/masses.h"
#include "core/spectra/peak_kernels.h"

#include <algorithm>

namespace peptail {

std::vector<Peak> without_isotopes(std::span<const Peak> peaks, Tolerance tolerance) {
    const PeakColumns columns(peaks, tolerance, isotope_spacing);
    const auto singly_charged = strongest_companions(columns, columns, -isotope_spacing);
    const auto doubly_charged = strongest_companions(columns, columns, -isotope_spacing / 2);
    std::vector<Peak> kept(peaks.size());
    std::size_t count = 0;
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        // A peptide's first isotope peak is about mass / 1800 of its monoisotopic one; allow well over that.
        const double share = peaks[i].mz * 0.001;
        const double strongest_isotope =
            std::max(singly_charged[i] * (0.3 + share), doubly_charged[i] * (0.3 + 2 * share));
        kept[count] = peaks[i];
        count += strongest_isotope > peaks[i].intensity ? 0 : 1;
    }
    kept.resize(count);
    return kept;
}

} // namespace peptail
