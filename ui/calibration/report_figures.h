#pragma once

#include "core/calibration/report.h"
#include "ui/plots/figure.h"

namespace peptail::ui {

/// With its title, axes, legend and a caption that says how to read it.
Figure to_figure(const ReportFigure& computed);

} // namespace peptail::ui
