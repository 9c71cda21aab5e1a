#include "core/io/results/origin_table.h"

#include "core/io/results/sql_rows.h"
#include "core/support/errors.h"
#include "core/support/messages.h"

#include <SQLiteCpp/SQLiteCpp.h>
#include <nlohmann/json.hpp>

#include <stdexcept>

namespace peptail {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Shard, index, count)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Origin::Run, path, bytes, warnings, notes)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Origin, runs, shard, database_warnings, stamp)

void write_origin(const PendingFile& results_file, const Origin& origin) {
    writing(results_file.target(), [&] {
        SQLite::Database database(results_file.path(), SQLite::OPEN_READWRITE);
        database.exec("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; CREATE TABLE origin (json TEXT NOT NULL)");
        SQLite::Statement insert(database, "INSERT INTO origin VALUES (?)");
        insert.bind(1, nlohmann::json(origin).dump());
        insert.exec();
    });
}

std::optional<Origin> read_origin(const std::filesystem::path& results_file) {
    try {
        SQLite::Database database(results_file);
        if (!database.tableExists("origin")) {
            return std::nullopt;
        }
        auto origin = nlohmann::json::parse(database.execAndGet("SELECT json FROM origin").getString()).get<Origin>();
        if (origin.shard.index >= origin.shard.count) {
            throw std::invalid_argument(Message::tr("there is no such shard"));
        }
        return origin;
    } catch (const std::exception& error) {
        throw FileError(results_file, Message::tr("its table origin is damaged: {}", error.what()));
    }
}

} // namespace peptail
