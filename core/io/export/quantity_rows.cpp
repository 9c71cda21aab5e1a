#include "core/io/export/quantity_rows.h"

#include "core/database/gene_names.h"
#include "core/io/results/table_text.h"
#include "core/io/results/tables.h"

#include <set>

namespace peptail {
namespace {

template <class Item>
void add_sample_columns(const Quantities& quantities, const char* help, std::vector<TableColumn<Item>>& columns) {
    for (std::size_t sample = 0; sample < quantities.layout.samples.size(); ++sample) {
        const auto value = [sample](const Item& item) {
            return item.values[sample] > 0 ? std::optional(item.values[sample]) : std::nullopt;
        };
        columns.push_back(TableColumn<Item>::of(quantities.layout.samples[sample].name, value, help));
    }
}

TableColumn<ProteinQuantity> accession_column(const Quantities& quantities) {
    return TableColumn<ProteinQuantity>::of(
        "accession", [&](const ProteinQuantity& protein) { return quantities.accession(protein); },
        "The leading protein of a group at 1% FDR");
}

template <class Item>
std::string quantity_table(const std::vector<TableColumn<Item>>& columns,
                           std::span<const std::reference_wrapper<const Item>> items) {
    TableText<Item> table;
    for (const auto& column : columns) {
        table.add_column(column);
    }
    table.add_header();
    for (const Item& item : items) {
        table.add_row(item);
    }
    return table.take();
}

} // namespace

std::vector<TableColumn<PeptideQuantity>> peptide_quantity_columns(const Quantities& quantities) {
    std::vector columns{TableColumn<PeptideQuantity>::of(
        "peptide", [](const PeptideQuantity& one) -> auto& { return one.form.proforma; },
        "A peptide at 1% FDR, in ProForma and less any SILAC label")};
    add_sample_columns(
        quantities, "Its normalised intensity in the sample, over its charges. Empty if it was not measured", columns);
    return columns;
}

std::vector<TableColumn<ProteinQuantity>> protein_quantity_columns(const Quantities& quantities) {
    std::vector columns{accession_column(quantities)};
    add_sample_columns(
        quantities,
        "Its MaxLFQ intensity in the sample, from its unique and razor peptides. Empty if it was not measured",
        columns);
    return columns;
}

std::vector<TableColumn<ProteinQuantity>> spectral_count_columns(const Quantities& quantities) {
    std::vector columns{accession_column(quantities)};
    for (std::size_t sample = 0; sample < quantities.layout.samples.size(); ++sample) {
        columns.push_back(TableColumn<ProteinQuantity>::of(
            quantities.layout.samples[sample].name,
            [sample](const ProteinQuantity& protein) { return protein.spectral_counts[sample]; },
            "The sample's accepted PSMs of its unique and razor peptides"));
    }
    return columns;
}

std::span<const TableColumn<ChangeRow>> change_columns() {
    using Column = TableColumn<ChangeRow>;
    using Of = const ChangeRow&;
    static const std::vector columns = {
        Column::of("accession", &ChangeRow::accession,
                   "A protein group with two values or more in each of the two conditions"),
        Column::of("gene", &ChangeRow::gene, "As the FASTA header gives it"),
        Column::of(
            "condition", [](Of row) -> auto& { return row.conditions.second; },
            "The one that comes later in the design"),
        Column::of(
            "reference", [](Of row) -> auto& { return row.conditions.first; }, "The one that it is compared with"),
        Column::of(
            "log2_ratio", [](Of row) { return row.change.log2_ratio; },
            "The condition's mean log₂ quantity less the reference's"),
        Column::of(
            "t", [](Of row) { return row.change.t; }, "The moderated t statistic"),
        Column::of(
            "p_value", [](Of row) { return row.change.p_value; }, "Two-sided"),
        Column::of(
            "q_value", [](Of row) { return row.change.q_value; },
            "By Benjamini and Hochberg, within this pair of conditions"),
    };
    return columns;
}

std::vector<ChangeRow> change_rows(const Quantities& quantities) {
    std::vector<ChangeRow> rows;
    for (const auto& conditions : testable_pairs(quantities.result, quantities.layout)) {
        const auto first = std::ssize(rows);
        for (std::size_t i = 0; const auto& change : compare(quantities, conditions).changes) {
            if (const auto& protein = quantities.proteins[i++]; change) {
                const auto& leader = quantities.result.database->proteins()[protein.group.proteins.front()];
                rows.push_back({quantities.accession(protein), gene_of(leader), conditions, *change});
            }
        }
        std::ranges::stable_sort(rows.begin() + first, rows.end(), {},
                                 [](const ChangeRow& row) { return row.change.p_value; });
    }
    return rows;
}

ExportedQuantities::ExportedQuantities(const ExportSource& source) {
    const auto rows = peptide_rows(source.result(), source.file().reviews());
    all_ =
        std::make_unique<Quantities>(source.result(), rows, protein_groups(source.result(), rows, protein_table_fdr));
    list(source.selection());
}

ExportedQuantities::ExportedQuantities(const SearchResult& result, std::span<const PeptideRow> rows,
                                       std::span<const ProteinGroup> groups)
    : all_(std::make_unique<Quantities>(result, rows, groups)) {
    list(nullptr);
}

void ExportedQuantities::list(const ExportSelection* selection) {
    peptides.assign(all_->peptides.begin(), all_->peptides.end());
    proteins.assign(all_->proteins.begin(), all_->proteins.end());
    if (selection == nullptr) {
        return;
    }
    std::set<HitId> hits;
    for (const auto& row : selection->peptides) {
        hits.insert(row.ids.begin(), row.ids.end());
    }
    std::set<std::uint32_t> leaders;
    for (const auto& group : selection->groups) {
        leaders.insert(group.proteins.front());
    }
    std::erase_if(peptides, [&](const PeptideQuantity& one) {
        return std::ranges::none_of(one.form.hits, [&](HitId id) { return hits.contains(id); });
    });
    std::erase_if(proteins, [&](const ProteinQuantity& one) { return !leaders.contains(one.group.proteins.front()); });
}

std::vector<ChangeRow> ExportedQuantities::changes() const {
    std::set<std::string> listed;
    for (const ProteinQuantity& protein : proteins) {
        listed.insert(all_->accession(protein));
    }
    auto rows = change_rows(*all_);
    std::erase_if(rows, [&](const ChangeRow& row) { return !listed.contains(row.accession); });
    return rows;
}

std::string ExportedQuantities::peptide_table() const {
    return quantity_table<PeptideQuantity>(peptide_quantity_columns(*all_), peptides);
}

std::string ExportedQuantities::protein_table() const {
    return quantity_table<ProteinQuantity>(protein_quantity_columns(*all_), proteins);
}

std::string ExportedQuantities::spectral_count_table() const {
    return quantity_table<ProteinQuantity>(spectral_count_columns(*all_), proteins);
}

} // namespace peptail
