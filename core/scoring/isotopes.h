#pragma once

#include "core/spectra/spectrum.h"
#include "core/spectra/tolerance.h"

#include <algorithm>
#include <span>
#include <vector>

namespace peptail {

/// Finds, for peaks taken in order of m/z, the strongest peak at a fixed distance from each.
class Companion {
public:
    Companion(std::span<const Peak> peaks, double distance) : peaks_(peaks), distance_(distance) {}

    float intensity(double mz, double reach) {
        while (next_ < peaks_.size() && peaks_[next_].mz < mz + distance_ - reach) {
            ++next_;
        }
        float strongest = 0;
        for (auto i = next_; i < peaks_.size() && peaks_[i].mz <= mz + distance_ + reach; ++i) {
            strongest = std::max(strongest, peaks_[i].intensity);
        }
        return strongest;
    }

private:
    std::span<const Peak> peaks_;
    double distance_;
    std::size_t next_ = 0;
};

/// Drops each peak that can be the isotope, at charge 1 or 2, of the one before it. For high resolution.
std::vector<Peak> without_isotopes(std::span<const Peak> peaks, Tolerance tolerance);

} // namespace peptail
