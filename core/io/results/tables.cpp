#include "core/io/results/tables.h"

#include "core/io/results/table_text.h"
#include "core/proteins/protein_columns.h"
#include "core/results/psm_columns.h"

#include <algorithm>

namespace peptail {
namespace {

TableText<PsmRow> empty_psm_table(bool with_reviews) {
    TableText<PsmRow> table;
    for (const auto& column : psm_columns()) {
        if (column.listing == Listing::always || (with_reviews && column.listing == Listing::with_reviews)) {
            table.add_column(column);
        }
    }
    return table;
}

template <class Row, class Item>
std::string whole_table(std::span<const TableColumn<Row>> columns, const SearchResult& result,
                        std::span<const Item> items) {
    TableText<Row> table;
    for (const auto& column : columns) {
        table.add_column(column);
    }
    table.add_header();
    for (const auto& item : items) {
        table.add_row({result, item});
    }
    return table.take();
}

} // namespace

std::string psm_header(bool with_reviews) {
    auto table = empty_psm_table(with_reviews);
    table.add_header();
    return table.take();
}

std::string psm_rows(const SearchResult& result, std::size_t first, std::size_t last, const Reviews* reviews) {
    auto table = empty_psm_table(reviews != nullptr);
    for (auto index = first; index < last; ++index) {
        const auto& spectrum = result.spectra[index];
        for (int rank = 0; const auto& hit : result.listed_hits(spectrum)) {
            ++rank;
            const Review* review = reviews != nullptr ? &review_of(*reviews, {index, rank}) : nullptr;
            table.add_row({result, spectrum, hit, rank, review});
        }
    }
    return table.take();
}

std::string psm_rows_of(const SearchResult& result, std::span<const HitId> hits, const Reviews& reviews) {
    auto table = empty_psm_table(true);
    for (const HitId id : hits) {
        const auto& spectrum = result.spectra[id.spectrum];
        table.add_row({result, spectrum, spectrum.matches.hits.at(id.rank - 1), id.rank, &review_of(reviews, id)});
    }
    return table.take();
}

std::string peptide_table(const SearchResult& result, std::span<const PeptideRow> peptides) {
    return whole_table(peptide_columns(), result, peptides);
}

std::string protein_table(const SearchResult& result, std::span<const ProteinGroup> groups) {
    return whole_table(protein_columns(), result, groups);
}

} // namespace peptail
