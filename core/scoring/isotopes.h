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
    /// The peaks with some after them whose m/z compares as false with any, so that a search need not watch for their
    /// end.
    static std::vector<Peak> padded(std::span<const Peak> peaks);

    /// `peaks` are from padded(), and must outlive it.
    Companion(const std::vector<Peak>& peaks, double distance) : next_(peaks.data()), distance_(distance) {}

    // Without branches in the usual case, as none could be predicted.
    float intensity(double mz, double reach) {
        const double lowest = mz + distance_ - reach;
        const double highest = mz + distance_ + reach;
        for (int passed = lookahead; passed == lookahead; next_ += passed) {
            passed = 0;
            for (int i = 0; i < lookahead; ++i) {
                passed += static_cast<int>(next_[i].mz < lowest);
            }
        }
        float strongest = next_->intensity * static_cast<float>(next_->mz <= highest);
        for (const Peak* other = next_ + 1; other->mz <= highest; ++other) {
            strongest = std::max(strongest, other->intensity);
        }
        return strongest;
    }

private:
    static constexpr int lookahead = 4;

    const Peak* next_;
    double distance_;
};

/// Drops each peak that can be the isotope, at charge 1 or 2, of the one before it. For high resolution.
std::vector<Peak> without_isotopes(std::span<const Peak> peaks, Tolerance tolerance);

} // namespace peptail
