#include "core/io/results/tables.h"

#include "core/proteins/protein_columns.h"
#include "core/results/psm_columns.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace peptail {
namespace {

bool needs_quotes(char c) {
    // R's read.table takes an apostrophe for a quote, and # for a comment.
    return c == '\t' || c == '\r' || c == '\n' || c == '"' || c == '\'' || c == '#';
}

void append_text(std::string_view text, std::string& table) {
    const auto start = text.find_first_not_of(" \t\r\n");
    const bool is_formula =
        start != std::string_view::npos && std::string_view("=+-@").find(text[start]) != std::string_view::npos;
    if (!is_formula && std::ranges::none_of(text, needs_quotes)) {
        table += text;
        return;
    }
    table += is_formula ? "\"'" : "\"";
    for (const char c : text) {
        table.append(c == '"' ? 2 : 1, c);
    }
    table += '"';
}

/// By std::to_chars, which is several times as fast as fmt for numbers with a precision.
template <class... Arguments>
void append_number(std::string& table, Arguments... arguments) {
    std::array<char, 330> digits; // The largest double has 309.
    table.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), arguments...).ptr);
}

void append_cell(const Cell& cell, std::optional<int> decimals, std::string& table) {
    if (const auto* number = std::get_if<double>(&cell)) {
        append_number(table, *number, decimals ? std::chars_format::fixed : std::chars_format::general,
                      decimals.value_or(6));
    } else if (const auto* whole = std::get_if<std::int64_t>(&cell)) {
        append_number(table, *whole);
    } else if (const auto* truth = std::get_if<bool>(&cell)) {
        table += *truth ? "true" : "false";
    } else {
        append_text(text_in(cell), table);
    }
}

template <class Row>
class TableText {
public:
    void add_column(const TableColumn<Row>& column) { columns_.push_back(&column); }

    void add_header() {
        for (const auto* column : columns_) {
            (text_ += column->name) += '\t';
        }
        text_.back() = '\n';
    }
    void add_row(const Row& row) {
        for (const auto* column : columns_) {
            append_cell(column->value(row), column->decimals, text_);
            text_ += '\t';
        }
        text_.back() = '\n';
    }
    std::string take() { return std::move(text_); }

private:
    std::vector<const TableColumn<Row>*> columns_;
    std::string text_;
};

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

std::string text_cell(std::string_view text) {
    std::string cell;
    append_text(text, cell);
    return cell;
}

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
