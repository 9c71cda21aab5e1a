#pragma once

#include "core/results/result.h"

// What a search tells its user besides the hits, as warnings and notes in the result.
namespace peptail {

/// Whose decoys are used, and what was done to make them as many as the targets.
void remark_on_decoys(const PeptideSpace& space, SearchResult& result);
/// The variants and known modifications of a PEFF database that are searched, and those that cannot be.
void remark_on_annotations(const PeptideSpace& space, SearchResult& result);
/// Whether the E-values and the FDR can be relied on. The best hits must have their q-values.
void remark_on_statistics(SearchResult& result);
/// Spectra that were searched with another tolerance than the settings', or with one that does not suit them.
void remark_on_instruments(SearchResult& result);
/// Warns if nothing was searched.
void remark_on_skipped(SearchResult& result);
/// Counts the hits whose proteins do not fit a spreadsheet's cell.
void remark_on_long_cells(SearchResult& result);

} // namespace peptail
