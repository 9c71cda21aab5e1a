#pragma once

#include "core/calibration/calibration.h"
#include "core/calibration/report.h"

#include <span>

namespace peptail {

struct CalibrationFit {
    Calibration calibration;
    CalibrationReport report; ///< The curves before and after they collapse, and calibrated
};

/// Fits α and the broken line, up to `highest_e`, to one engine's searches of random databases of known sizes.
/// Throws SettingError if they do not go together, and std::runtime_error if they have too few hits.
CalibrationFit fit_calibration(std::span<const ReportedHits> searches, double highest_e);

} // namespace peptail
