#pragma once

#include "core/calibration/calibration.h"
#include "core/calibration/report.h"
#include "core/io/files/pending_file.h"

#include <stop_token>
#include <string>

// What the calibration workbench writes, as UTF-8 text.
namespace peptail {

/// Such as "false-hits.tsv".
std::string table_name(FigureKind kind);

/// Tab-separated, with a row for each point of each curve.
std::string figure_table(const ReportFigure& figure);

/// The findings and then the warnings.
std::string report_text(const CalibrationReport& report);

/// Each hit with its calibrated E-value, as a table that read_engine_results() takes. Throws FileError or Cancelled.
void write_calibrated_hits(const ReportedHits& reported, const Calibration& calibration, const PendingFile& file,
                           const std::stop_token& stop = {});

} // namespace peptail
