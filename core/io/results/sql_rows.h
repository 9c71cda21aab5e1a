#pragma once

#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <SQLiteCpp/Database.h>
#include <SQLiteCpp/Exception.h>
#include <sqlite3.h>

#include <memory>
#include <optional>
#include <stdexcept>

namespace peptail {

/// Reads the columns of a row from left to right, through SQLite's own interface: SQLiteCpp counts a reference for
/// each cell, which millions of rows feel.
class Row {
public:
    explicit Row(sqlite3_stmt* query) : query_(query) {}

    std::string text() { return std::string(view()); }
    /// It lasts until the next row.
    std::string_view view() {
        auto* const value = next();
        const auto* bytes = static_cast<const char*>(sqlite3_value_blob(value));
        return {bytes, static_cast<std::size_t>(sqlite3_value_bytes(value))};
    }
    double real() { return sqlite3_value_double(next()); }
    std::optional<double> optional() {
        auto* const value = next();
        return sqlite3_value_type(value) == SQLITE_NULL ? std::nullopt : std::optional(sqlite3_value_double(value));
    }
    template <class Value = int>
    Value integer() {
        return static_cast<Value>(sqlite3_value_int64(next()));
    }
    /// Numbers joined by commas. Throws std::invalid_argument.
    template <class Value>
    std::vector<Value> list() {
        std::vector<Value> values;
        auto rest = view();
        for (auto field = take_field(rest, ","); !field.empty(); field = take_field(rest, ",")) {
            const auto value = parse_number<Value>(field);
            if (!value) {
                throw std::invalid_argument(Message::tr("a list of numbers cannot be read"));
            }
            values.push_back(*value);
        }
        return values;
    }

private:
    /// SQLite allows a value to be read so while no other thread uses the connection.
    sqlite3_value* next() { return sqlite3_column_value(query_, column_++); }

    sqlite3_stmt* query_;
    int column_ = 0;
};

/// Throws SQLite::Exception.
template <class Visit>
void for_each_row(SQLite::Database& database, const std::string& sql, Visit visit) {
    sqlite3_stmt* query = nullptr;
    int status = sqlite3_prepare_v2(database.getHandle(), sql.c_str(), -1, &query, nullptr);
    const std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> owner(query, sqlite3_finalize);
    if (status == SQLITE_OK) {
        for (status = sqlite3_step(query); status == SQLITE_ROW; status = sqlite3_step(query)) {
            Row row(query);
            visit(row);
        }
    }
    if (status != SQLITE_DONE) {
        throw SQLite::Exception(database.getHandle(), status);
    }
}

/// From the schema in memory, and so far quicker than a query. Without a column, it asks for the table.
inline bool has_table(SQLite::Database& database, const char* table, const char* column = nullptr) {
    return sqlite3_table_column_metadata(database.getHandle(), nullptr, table, column, nullptr, nullptr, nullptr,
                                         nullptr, nullptr) == SQLITE_OK;
}

/// Does the work, and turns a failure of SQLite into a FileError that names `target`.
template <class Work>
void writing(const std::filesystem::path& target, Work work) {
    try {
        work();
    } catch (const SQLite::Exception& error) {
        throw FileError(target, Message::tr("it cannot be written: {}", error.what()));
    }
}

} // namespace peptail
