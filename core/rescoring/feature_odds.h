#pragma once

#include "core/prediction/confidence.h"

#include <cstdint>
#include <span>
#include <vector>

// What one property of a hit says about whether the hit is right, learned from the run without decoy labels.
namespace peptail {

/// For each hit, ln of how much more common its value is among confident hits than among chance ones.
/// The values are whole numbers. With too few confident hits, all are zero.
std::vector<double> categorical_log_odds(std::span<const double> values, std::span<const Confidence> confidences);

/// The same for a measured value, by kernel densities. A value that is not a number says nothing.
std::vector<double> continuous_log_odds(std::span<const double> values, std::span<const Confidence> confidences);

} // namespace peptail
