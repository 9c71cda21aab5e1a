#pragma once

#include "core/io/export/export_source.h"
#include "core/io/export/svg_plot.h"

namespace peptail {

/// The figures of the HTML report. One that would be empty is left out.
std::vector<SvgPlot> report_plots(const ExportSource& source, const ExportSelection& selection);

} // namespace peptail
