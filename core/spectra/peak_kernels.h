#pragma once

#include "core/spectra/spectrum.h"
#include "core/spectra/tolerance.h"

#include <cstdint>
#include <span>
#include <vector>

// What lies around each peak of a spectrum. A vector holds neighbouring peaks, and meets the others one at a time.
namespace peptail {

/// Peaks as the kernels take them. Each column runs on past `size`, to the end of a vector.
struct PeakColumns {
    /// A peak reaches as far as `tolerance`, but no more than `most_reach` Da.
    PeakColumns(std::span<const Peak> peaks, Tolerance tolerance, double most_reach);

    std::size_t size;
    std::vector<std::int32_t> mz; ///< In 10⁻⁵ Da, and 20,000 Da for any that is heavier
    std::vector<std::int32_t> reach;
    std::vector<float> intensity;
};

/// For each of `peaks`, the intensity of the strongest of `others` within its reach of `distance` Da from it, or 0.
std::vector<float> strongest_companions(const PeakColumns& peaks, const PeakColumns& others, double distance);

struct Neighbours {
    std::vector<std::int32_t> all; ///< The peak itself counts
    std::vector<std::int32_t> stronger;
};

/// For each peak, how many lie within ±`reach` Da of it.
Neighbours count_neighbours(const PeakColumns& peaks, double reach);

} // namespace peptail
