#pragma once

#include "core/support/random.h"

#include <span>
#include <vector>

namespace peptail {

inline constexpr std::size_t gumbel_bins = 100;
/// The paper rejects a fit whose goodness is below this.
inline constexpr double least_gumbel_goodness = 0.92;

/// The extreme-value distribution of the best score in a bin: P = 1 − exp(−exp(−λ(s − u))).
struct Gumbel {
    double lambda = 0; ///< 0 if the maxima do not vary
    double location = 0;
    double goodness = 0; ///< The correlation of the maxima with their expected quantiles
};

/// By the maxima's mean and deviation. They must be in descending order.
Gumbel fit_gumbel(std::span<const float> maxima);

/// Deals the scores at random into 100 bins of equal size, fits the bins' maxima, and averages 10 such fits.
/// The number of scores must be a multiple of 100.
Gumbel fit_gumbel_to_bins(std::span<const float> scores, Random& random);

} // namespace peptail
