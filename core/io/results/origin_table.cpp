#include "core/io/results/origin_table.h"

#include "core/io/results/sql_rows.h"
#include "core/support/errors.h"
#include "core/support/messages.h"

#include <SQLiteCpp/SQLiteCpp.h>
#include <nlohmann/json.hpp>

#include <stdexcept>

namespace peptail {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Shard, index, count)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(RunSample, channel, sample, condition, line)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Run, path, bytes, warnings, notes, sample, fraction, samples)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Provenance, runs, shard, database_warnings, stamp) // What every file has

void write_origin(const PendingFile& results_file, const Provenance& origin) {
    writing(results_file.target(), [&] {
        SQLite::Database database(results_file.path(), SQLite::OPEN_READWRITE);
        database.exec("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; CREATE TABLE origin (json TEXT NOT NULL)");
        SQLite::Statement insert(database, "INSERT INTO origin VALUES (?)");
        nlohmann::json json = origin;
        json["databases"] = origin.databases;
        json["chosen"] = origin.chosen;
        insert.bind(1, json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
        insert.exec();
    });
}

std::optional<Provenance> read_origin(SQLite::Database& database) {
    if (!database.tableExists("origin")) {
        return std::nullopt;
    }
    Provenance origin;
    try {
        const auto json = nlohmann::json::parse(database.execAndGet("SELECT json FROM origin").getString());
        json.get_to(origin);
        origin.databases = json.value("databases", origin.databases);
        origin.chosen = json.value("chosen", origin.chosen);
    } catch (const nlohmann::json::exception& error) {
        throw std::invalid_argument(error.what());
    }
    if (origin.shard.index >= origin.shard.count) {
        throw std::invalid_argument(Message::tr("there is no such shard"));
    }
    return origin;
}

std::optional<Provenance> read_origin(const std::filesystem::path& results_file) {
    try {
        SQLite::Database database(results_file);
        return read_origin(database);
    } catch (const std::exception& error) {
        throw FileError(results_file, Message::tr("its table origin is damaged: {}", error.what()));
    }
}

} // namespace peptail
