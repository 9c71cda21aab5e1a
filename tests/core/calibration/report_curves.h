#pragma once

#include "core/calibration/report.h"
#include "tests/support.h"

namespace peptail::test {

/// Reads the curves of a report.
struct ReportCurves {
    static double height_at(const ReportCurve& curve, double x) {
        return curve.y.at(std::ranges::lower_bound(curve.x, x * 0.999) - curve.x.begin());
    }
};

} // namespace peptail::test
