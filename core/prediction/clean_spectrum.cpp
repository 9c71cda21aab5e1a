#include "core/prediction/clean_spectrum.h"

#include "core/annotation/isotopes.h"
#include "core/annotation/precursor_peaks.h"
#include "core/spectra/peak_filters.h"

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

constexpr std::size_t most_observed = 100;

/// A pool has the summed intensity at the m/z of its strongest peak. At low resolution it takes in an isotope, which
/// must not draw it away from the monoisotopic m/z, though that of a heavy fragment is the stronger.
void pool_neighbours(std::vector<Peak>& peaks, Tolerance tolerance) {
    const Tolerance reach = is_low_resolution(tolerance) ? Tolerance{1.3} : tolerance;
    std::size_t pools = 0;
    float strongest = 0;
    for (const Peak peak : peaks) {
        if (pools == 0 || peak.mz - peaks[pools - 1].mz > reach.at(peak.mz)) {
            peaks[pools++] = peak;
            strongest = peak.intensity;
            continue;
        }
        Peak& pool = peaks[pools - 1];
        const double isotope_allowance = peak.mz - pool.mz > 0.7 ? std::max(1.0, 0.3 + peak.mz / 1000) : 1;
        if (peak.intensity > strongest * isotope_allowance) {
            pool.mz = peak.mz;
        }
        pool.intensity += peak.intensity;
        strongest = std::max(strongest, peak.intensity);
    }
    peaks.resize(pools);
}

void stabilise(std::vector<Peak>& peaks) {
    if (peaks.empty()) {
        return;
    }
    const float percentile = sorted_intensities(peaks)[peaks.size() * 9 / 10];
    for (auto& peak : peaks) {
        peak.intensity = std::sqrt(std::sqrt(peak.intensity / percentile));
    }
}

} // namespace

std::vector<Peak> clean_observed(std::span<const Peak> peaks, const Precursor& precursor, Tolerance tolerance) {
    auto kept = without_precursor(peaks, precursor, tolerance);
    if (!is_low_resolution(tolerance)) {
        kept = without_isotopes(kept, tolerance);
    }
    pool_neighbours(kept, tolerance);
    kept = keep_strongest(kept, most_observed);
    stabilise(kept);
    return kept;
}

std::vector<Peak> clean_theoretical(std::vector<Peak> peaks, std::span<const Peak> observed, Tolerance tolerance) {
    std::erase_if(peaks, [&](const Peak& peak) {
        return observed.empty() || peak.mz < observed.front().mz - 1 || peak.mz > observed.back().mz + 1;
    });
    pool_neighbours(peaks, tolerance);
    stabilise(peaks);
    return peaks;
}

} // namespace peptail
