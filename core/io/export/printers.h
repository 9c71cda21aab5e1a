#pragma once

#include "core/io/export/export_source.h"
#include "core/io/files/text_output.h"

// One function for each export, of a whole result or a selection. docs/exports.md says what each holds.
namespace peptail {

void print_pepxml(const ExportSource& source, TextOutput& out);
void print_mzidentml(const ExportSource& source, TextOutput& out);
void print_mztab(const ExportSource& source, TextOutput& out);
void print_matched_ions(const ExportSource& source, TextOutput& out);
void print_raid_report(const ExportSource& source, TextOutput& out);
void print_msstats(const ExportSource& source, TextOutput& out);
void print_skyline_list(const ExportSource& source, TextOutput& out);
void print_workbook(const ExportSource& source, TextOutput& out);
void print_html_report(const ExportSource& source, TextOutput& out);

} // namespace peptail
