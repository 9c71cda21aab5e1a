#pragma once

#include "core/prediction/confidence.h"

#include <optional>
#include <span>
#include <vector>

namespace peptail {

struct MeasuredError {
    double error = 0; ///< On any scale; not a number if the hit has no measured precursor
    std::uint32_t run = 0;
    double mz = 0;
    std::optional<double> seconds;
};

/// The errors less their drift over time and m/z, which is the running median of each run's confident hits. A run
/// with too few of them takes the median of all runs. It needs no decoy label.
std::vector<double> recalibrated_errors(std::span<const MeasuredError> errors, std::span<const Confidence> confidences);

} // namespace peptail
