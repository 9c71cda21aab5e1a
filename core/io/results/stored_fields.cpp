#include "core/io/results/stored_fields.h"

#include <SQLiteCpp/Column.h>

namespace peptail {
namespace {

int bind_cell(sqlite3_stmt* statement, int column, const Cell& cell) {
    if (const auto* number = std::get_if<double>(&cell)) {
        return sqlite3_bind_double(statement, column, *number);
    }
    if (const auto* whole = std::get_if<std::int64_t>(&cell)) {
        return sqlite3_bind_int64(statement, column, *whole);
    }
    if (const auto* truth = std::get_if<bool>(&cell)) {
        return sqlite3_bind_int(statement, column, *truth ? 1 : 0);
    }
    if (std::holds_alternative<std::monostate>(cell)) {
        return sqlite3_bind_null(statement, column);
    }
    const auto text = text_in(cell);
    return sqlite3_bind_text64(statement, column, text.empty() ? "" : text.data(), text.size(), SQLITE_STATIC,
                               SQLITE_UTF8);
}

} // namespace

bool has_column(SQLite::Database& database, std::string_view table, std::string_view column) {
    const auto query = fmt::format("SELECT count(*) FROM pragma_table_info('{}') WHERE name = '{}'", table, column);
    return database.execAndGet(query).getInt() > 0;
}

std::string column_definition(std::string_view name, CellType type, bool may_be_empty) {
    const char* sql_type = type == CellType::text ? "TEXT" : type == CellType::number ? "REAL" : "INTEGER";
    return fmt::format("{} {}{}", name, sql_type, may_be_empty ? "" : " NOT NULL");
}

Cell read_cell(Row& row, CellType type, bool may_be_empty) {
    switch (type) {
    case CellType::boolean:
        return row.integer<bool>();
    case CellType::integer:
        return row.integer<std::int64_t>();
    case CellType::number:
        return may_be_empty ? to_cell(row.optional()) : row.real();
    default:
        return row.view();
    }
}

void RowInserter::insert(std::span<const Cell> cells) {
    const auto require = [this](int status, int wanted) {
        if (status != wanted) {
            throw SQLite::Exception(database_.getHandle(), status);
        }
    };
    if (!statement_) {
        const auto sql =
            fmt::format("INSERT INTO {} VALUES ({})", table_, fmt::join(std::string(cells.size(), '?'), ","));
        sqlite3_stmt* prepared = nullptr;
        require(sqlite3_prepare_v2(database_.getHandle(), sql.c_str(), -1, &prepared, nullptr), SQLITE_OK);
        statement_.reset(prepared);
    }
    for (int column = 1; const auto& cell : cells) {
        require(bind_cell(statement_.get(), column++, cell), SQLITE_OK);
    }
    require(sqlite3_step(statement_.get()), SQLITE_DONE);
    sqlite3_reset(statement_.get());
}

} // namespace peptail
