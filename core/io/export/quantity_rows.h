#pragma once

#include "core/io/export/export_source.h"
#include "core/quantification/comparison.h"
#include "core/results/table_column.h"

// The tables of quantities, for every format that has them. Their columns point into the quantities.
namespace peptail {

std::vector<TableColumn<PeptideQuantity>> peptide_quantity_columns(const Quantities& quantities);
std::vector<TableColumn<ProteinQuantity>> protein_quantity_columns(const Quantities& quantities);
std::vector<TableColumn<ProteinQuantity>> spectral_count_columns(const Quantities& quantities);

/// A protein's test between two conditions.
struct ChangeRow {
    std::string accession;
    std::string_view gene;
    ConditionPair conditions;
    Change change;
};

std::span<const TableColumn<ChangeRow>> change_columns();
/// For each pair of conditions with replicates, the tested proteins from the lowest P-value up.
std::vector<ChangeRow> change_rows(const Quantities& quantities);

/// The quantities of an export: of what is accepted at the usual FDR, less what the user rejected. A selection decides
/// which rows are listed, and changes no value.
class ExportedQuantities {
public:
    explicit ExportedQuantities(const ExportSource& source);
    /// With rows and groups that are at hand.
    ExportedQuantities(const SearchResult& result, std::span<const PeptideRow> rows,
                       std::span<const ProteinGroup> groups);

    const Quantities& all() const { return *all_; }
    std::vector<std::reference_wrapper<const PeptideQuantity>> peptides;
    std::vector<std::reference_wrapper<const ProteinQuantity>> proteins;
    std::vector<ChangeRow> changes() const;

    std::string peptide_table() const;
    std::string protein_table() const;
    std::string spectral_count_table() const;

private:
    void list(const ExportSelection* selection);

    std::unique_ptr<Quantities> all_;
};

} // namespace peptail
