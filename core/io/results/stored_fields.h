#pragma once

#include "core/io/results/sql_rows.h"
#include "core/results/psm_columns.h"

#include <array>

namespace peptail {

/// The fields of a hit, or of a spectrum, that psm_columns() stores.
template <class Owner>
std::vector<const StoredField<Owner>*> stored_fields(std::optional<StoredField<Owner>> PsmColumn::* which) {
    std::vector<const StoredField<Owner>*> fields;
    for (const auto& column : psm_columns()) {
        if (const auto& field = column.*which) {
            fields.push_back(&*field);
        }
    }
    return fields;
}

bool has_column(SQLite::Database& database, std::string_view table, std::string_view column);
/// Such as "score REAL NOT NULL".
std::string column_definition(std::string_view name, CellType type, bool may_be_empty);
/// The row's next column. Text lasts until the next row.
Cell read_cell(Row& row, CellType type, bool may_be_empty);

/// Inserts rows into one table. It throws SQLite::Exception.
class RowInserter {
public:
    RowInserter(SQLite::Database& database, const char* table) : database_(database), table_(table) {}

    /// Each value is taken as a cell.
    template <class... Values>
    void operator()(const Values&... values) {
        insert(std::array{to_cell(values)...});
    }
    /// Every row must have as many cells as the first.
    void insert(std::span<const Cell> cells);

private:
    SQLite::Database& database_;
    const char* table_;
    std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> statement_{nullptr, sqlite3_finalize};
};

} // namespace peptail
