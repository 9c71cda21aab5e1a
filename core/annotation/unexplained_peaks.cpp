#include "core/annotation/unexplained_peaks.h"

#include "core/annotation/precursor_peaks.h"
#include "core/spectra/peak_filters.h"

#include <algorithm>

namespace peptail {
namespace {

/// A co-eluted peptide's ions are among so many, and its null model is quicker than on all.
constexpr std::size_t most_peaks_left = 150;

} // namespace

std::vector<Peak> unexplained_peaks(std::span<const Peak> peaks, const Peptide& peptide, const Precursor& precursor,
                                    Tolerance tolerance) {
    auto left = without_precursor(peaks, precursor, tolerance);
    const bool low_resolution = is_low_resolution(tolerance);
    for (const auto& ion : fragments(peptide, main_series(precursor.activation), precursor.charge)) {
        const auto near = peaks_near(peaks, ion.mz, tolerance.at(ion.mz));
        // At low resolution so much would go by chance that fragments keep to the charges that are scored.
        if (near.empty() || (low_resolution && ion.charge > precursor.fragment_charges())) {
            continue;
        }
        const float ion_intensity = std::ranges::max(near, {}, &Peak::intensity).intensity;
        const double carbonyl = is_n_terminal(ion.series) ? -carbon_monoxide_mass : 0;
        for (const double shift : {0.0, isotope_spacing, 2 * isotope_spacing, -water_mass, -ammonia_mass, carbonyl}) {
            const double mz = ion.mz + shift / ion.charge;
            for (const auto& peak : peaks_near(left, mz, tolerance.at(mz))) {
                if (!low_resolution || peak.intensity <= ion_intensity) {
                    left[&peak - left.data()].intensity = 0;
                }
            }
        }
    }
    std::erase_if(left, [](const Peak& peak) { return peak.intensity == 0; });
    return keep_strongest(left, most_peaks_left);
}

} // namespace peptail
