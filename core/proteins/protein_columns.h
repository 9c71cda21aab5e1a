#pragma once

#include "core/proteins/protein_groups.h"
#include "core/results/table_column.h"

namespace peptail {

struct PeptideTableRow {
    const SearchResult& result;
    const PeptideRow& peptide;
};

struct ProteinTableRow {
    const SearchResult& result;
    const ProteinGroup& group;
};

/// In the order of peptides.tsv.
std::span<const TableColumn<PeptideTableRow>> peptide_columns();
/// In the order of proteins.tsv.
std::span<const TableColumn<ProteinTableRow>> protein_columns();

} // namespace peptail
