#include "core/io/results/tables.h"

#include "core/io/results/table_text.h"
#include "core/proteins/protein_columns.h"
#include "core/results/psm_columns.h"

#include <algorithm>

namespace peptail {
namespace {

TableText<PsmRow> empty_psm_table(bool with_reviews, std::span<const PsmColumn> reporters = {}) {
    TableText<PsmRow> table;
    for (const auto& column : psm_columns()) {
        if (column.listing == Listing::always || (with_reviews && column.listing == Listing::with_reviews)) {
            table.add_column(column);
        }
    }
    for (const auto& column : reporters) {
        table.add_column(column);
    }
    return table;
}

std::string header_of(TableText<PsmRow> table) {
    table.add_header();
    return table.take();
}

std::string rows_of_spectra(TableText<PsmRow> table, const SearchResult& result, std::size_t first, std::size_t last,
                            const Reviews* reviews) {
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

std::string rows_of_hits(TableText<PsmRow> table, const SearchResult& result, std::span<const HitId> hits,
                         const Reviews& reviews) {
    for (const HitId id : hits) {
        const auto& spectrum = result.spectra[id.spectrum];
        table.add_row({result, spectrum, spectrum.matches.hits.at(id.rank - 1), id.rank, &review_of(reviews, id)});
    }
    return table.take();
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
    return header_of(empty_psm_table(with_reviews));
}

std::string psm_rows(const SearchResult& result, std::size_t first, std::size_t last, const Reviews* reviews) {
    return rows_of_spectra(empty_psm_table(reviews != nullptr), result, first, last, reviews);
}

std::string psm_rows_of(const SearchResult& result, std::span<const HitId> hits, const Reviews& reviews) {
    return rows_of_hits(empty_psm_table(true), result, hits, reviews);
}

std::string psm_header_with_reporters(const SearchResult& result, bool with_reviews) {
    return header_of(empty_psm_table(with_reviews, reporter_columns(result)));
}

std::string psm_rows_with_reporters(const SearchResult& result, std::size_t first, std::size_t last) {
    return rows_of_spectra(empty_psm_table(false, reporter_columns(result)), result, first, last, nullptr);
}

std::string psm_rows_with_reporters(const SearchResult& result, std::span<const HitId> hits, const Reviews& reviews) {
    return rows_of_hits(empty_psm_table(true, reporter_columns(result)), result, hits, reviews);
}

std::string peptide_table(const SearchResult& result, std::span<const PeptideRow> peptides) {
    return whole_table(peptide_columns(), result, peptides);
}

std::string protein_table(const SearchResult& result, std::span<const ProteinGroup> groups) {
    return whole_table(protein_columns(), result, groups);
}

} // namespace peptail
