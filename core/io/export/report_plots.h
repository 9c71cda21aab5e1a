#pragma once

#include "core/io/export/export_source.h"
#include "core/io/export/svg_plot.h"
#include "core/quantification/quantities.h"

namespace peptail {

/// The figures of the HTML report. One that would be empty is left out.
std::vector<SvgPlot> report_plots(const ExportSource& source, const ExportSelection& selection);
/// Those of its quantities: the samples' distributions, and a volcano plot for each of the first few tests.
std::vector<SvgPlot> quantity_plots(const Quantities& quantities);

} // namespace peptail
