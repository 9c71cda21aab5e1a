#pragma once

#include "core/results/result.h"
#include "core/survey/survey_tiles.h"

namespace SQLite {
class Database;
}

// The tables of a results file that quantities come from. The functions throw SQLite::Exception, and for damage
// std::invalid_argument. A file without the tables has nothing in them.
namespace peptail {

inline constexpr const char* quantity_schema = R"(
    CREATE TABLE ms3_reporters (spectrum INTEGER PRIMARY KEY, packed BLOB NOT NULL);
    CREATE TABLE survey_tiles (run INTEGER NOT NULL, faims_volts REAL NOT NULL, first_seconds REAL NOT NULL,
        last_seconds REAL NOT NULL, seconds BLOB NOT NULL, points BLOB);
    CREATE INDEX survey_tiles_by_time ON survey_tiles (run, first_seconds, last_seconds);
    CREATE TABLE quantification (json TEXT NOT NULL);
    CREATE TABLE ions (id INTEGER PRIMARY KEY, peptide TEXT NOT NULL, charge INTEGER NOT NULL,
        faims_volts REAL NOT NULL, mz TEXT NOT NULL);
    CREATE TABLE areas (ion INTEGER NOT NULL, run INTEGER NOT NULL, channel INTEGER NOT NULL,
        start_seconds REAL NOT NULL, apex_seconds REAL NOT NULL, end_seconds REAL NOT NULL, area REAL NOT NULL,
        transfer_q_value REAL);
)";

void write_ms3_reporters(SQLite::Database& database, std::size_t spectrum, std::span<const Peak> peaks);
std::optional<std::vector<Peak>> read_ms3_reporters(SQLite::Database& database, std::size_t spectrum);

void write_survey_tile(SQLite::Database& database, std::uint32_t run, const SurveyTile& tile);
/// As a TileSource gives them.
std::vector<SurveyTile> read_survey_tiles(SQLite::Database& database, std::uint32_t run, double from_seconds,
                                          double to_seconds);

void write_quantification(SQLite::Database& database, const Quantification& quantification);
/// The result must have its runs and spectra.
void read_quantification(SQLite::Database& database, SearchResult& result);

} // namespace peptail
