#pragma once

#include "core/statistics/saddlepoint/partition_kernels.h"

#include <functional>
#include <vector>

namespace peptail {

/// A point of the cumulant generating function K(θ) = ln Z(θ)/Z(0).
struct Cumulant {
    double theta = 0;
    double value = 0;
};

/// Samples K, in ascending order of θ, from one θ below zero to far into the tail. `partition` gives Z for 16 values
/// of θ at a time, and `largest_evidence`, the score's largest single term, sets their scale.
///
/// A ladder of peaks makes K turn sharply at the θ where it starts to dominate. If the first 16 points step over
/// such a turn, 16 more are put there. Points that overflow are left out; none is left if Z(0) is zero.
std::vector<Cumulant> sample_cumulants(double largest_evidence,
                                       const std::function<ThetaValues(const ThetaValues&)>& partition);

/// The seven of those first 16 points that lie around `theta`. `partition` need give only the first half of its values.
/// Empty if they step over a turn.
std::vector<Cumulant> sample_cumulants_near(double theta, double largest_evidence,
                                            const std::function<ThetaValues(const ThetaValues&)>& partition);

/// The same in two steps: the θ to take, and K from their Z.
using HalfThetaValues = std::array<double, theta_count / 2>;
HalfThetaValues thetas_near(double theta, double largest_evidence);
std::vector<Cumulant> cumulants_near(const HalfThetaValues& thetas, std::span<const double, theta_count / 2> z);

} // namespace peptail
