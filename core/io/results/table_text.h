#pragma once

#include "core/results/table_column.h"

// Tab-separated text from declared columns.
namespace peptail {

/// Text goes through text_cell().
void append_cell(const Cell& cell, std::optional<int> decimals, std::string& table);

template <class Row>
class TableText {
public:
    void add_column(const TableColumn<Row>& column) { columns_.push_back(&column); }

    void add_header() {
        for (const auto* column : columns_) {
            append_cell(to_cell(column->name), {}, text_);
            text_ += '\t';
        }
        text_.back() = '\n';
    }
    void add_row(const Row& row) {
        for (const auto* column : columns_) {
            if (const Cell cell = column->value(row); column->is_own_text) {
                text_ += text_in(cell);
            } else {
                append_cell(cell, column->decimals, text_);
            }
            text_ += '\t';
        }
        text_.back() = '\n';
    }
    std::string take() { return std::move(text_); }

private:
    std::vector<const TableColumn<Row>*> columns_;
    std::string text_;
};

template <class Row>
std::string table_of(std::span<const TableColumn<Row>> columns, const std::vector<Row>& rows) {
    TableText<Row> table;
    for (const auto& column : columns) {
        table.add_column(column);
    }
    table.add_header();
    for (const auto& row : rows) {
        table.add_row(row);
    }
    return table.take();
}

} // namespace peptail
