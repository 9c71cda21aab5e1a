#pragma once

#include "core/io/files/text_output.h"
#include "core/io/results/results_file.h"

// Exports of a whole result. printers.h has those that can be cut to a selection.
namespace peptail {

/// pepXML, by version 1.22 of its schema.
void write_pepxml(const ResultsFile& file, TextOutput& out);

/// mzIdentML 1.2, with protein groups.
void write_mzidentml(const ResultsFile& file, TextOutput& out);

/// mzTab 1.0, as a summary of identifications.
void write_mztab(const ResultsFile& file, TextOutput& out);

/// Percolator's tab-separated input.
void write_pin(const ResultsFile& file, TextOutput& out);

/// A row for each matched ion of each best or co-eluted hit.
void write_matched_ions(const ResultsFile& file, TextOutput& out);

/// The target hits as in Table 1 of RAId_DbS. A hit has one row for each way in which its proteins spell it, I or L,
/// with the residue before it in front, or [ at a protein's start.
void write_raid_report(const ResultsFile& file, TextOutput& out);

} // namespace peptail
