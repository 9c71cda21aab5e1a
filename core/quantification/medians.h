#pragma once

#include <algorithm>
#include <span>
#include <vector>

namespace peptail {

/// It reorders the values, of which there must be one.
inline double median_in_place(std::span<double> values) {
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return values.size() % 2 == 1 ? *middle : (*middle + *std::max_element(values.begin(), middle)) / 2;
}

inline double median_of(std::vector<double> values) {
    return median_in_place(values);
}

/// A normal distribution's standard deviation, in units of its median absolute deviation.
inline constexpr double deviations_per_mad = 1.4826;

} // namespace peptail
