#pragma once

#include "core/io/results/results_file.h"

#include <functional>

// Reads the tables of a results file. Damage throws std::invalid_argument or SQLite::Exception.
namespace peptail {

/// The settings, the models, the messages and the runs. `path` names the file in messages.
void read_search(SQLite::Database& database, const std::filesystem::path& path, SearchResult& result);

std::shared_ptr<const ProteinDatabase> read_proteins(SQLite::Database& database);

/// Fills in all of `result.spectra` but the hits, which another thread may be adding.
void read_spectra(SQLite::Database& database, SearchResult& result);

using HitVisitor = std::function<void(std::int64_t row, std::size_t spectrum, Hit&& hit)>;

/// Visits the hits that meet an SQL condition.
void for_each_hit(SQLite::Database& database, const SearchResult& result, const std::string& condition,
                  const HitVisitor& visit);

/// Gives the spectra those of their hits that meet the condition. Returns the row of each one's first.
std::vector<std::int64_t> read_hits(SQLite::Database& database, SearchResult& result, const std::string& condition);

/// Opens another connection to the same file.
using Connector = std::function<std::unique_ptr<SQLite::Database>()>;

/// read_spectra(), and read_hits() of the leading ones, on all threads. A thread takes about `part_rows` at a time.
std::vector<std::int64_t> read_outline(SQLite::Database& database, const Connector& connect, SearchResult& result,
                                       std::int64_t part_rows = 200'000);

/// Gives the result, which must have its spectra, what the file knows of each run.
void read_runs(SQLite::Database& database, SearchResult& result);

} // namespace peptail
