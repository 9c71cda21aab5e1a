#pragma once

#include "core/io/export/selection.h"
#include "core/results/table_column.h"

namespace peptail {

/// A modified residue or terminus of a protein. It points into the result that it was made from.
struct SiteRow {
    const Protein* protein = nullptr;
    std::size_t position = 0; ///< From 1. A terminal modification has that of its residue.
    std::string modification;
    char letter = 0;
    std::string flanks;
    const Hit* best = nullptr; ///< The hit that is surest of it
    double probability = 0;
    std::size_t spectra = 0;
    double false_localisation_rate = 0;
};

/// The sites on which the selection's target hits have a variable modification, the surest first. A peptide of several
/// proteins counts for those that lead a group, or else for its first.
std::vector<SiteRow> site_rows(const SearchResult& result, const ExportSelection& selection);

/// Those of sites.tsv.
std::span<const TableColumn<SiteRow>> site_columns();

} // namespace peptail
