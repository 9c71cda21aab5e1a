#pragma once

#include "tests/support.h"

#include <ranges>

namespace peptail::test {

/// Peaks for comparing a quick function with a plain one.
struct RandomPeakLists {
    /// From m/z 200 to 500, with many equal intensities.
    static std::vector<Peak> random_peaks(Random& random, int count) {
        std::vector<Peak> peaks(count);
        for (auto& peak : peaks) {
            peak = {200 + 300 * random.uniform(), 1 + static_cast<float>(random.below(30))};
        }
        std::ranges::sort(peaks, {}, &Peak::mz);
        return peaks;
    }
};

} // namespace peptail::test
