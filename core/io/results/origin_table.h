#pragma once

#include "core/io/files/pending_file.h"
#include "core/results/run.h"
#include "core/support/tally.h"

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace SQLite {
class Database;
}

namespace peptail {

/// Of each file's spectra, those whose position leaves the remainder `index` when divided by `count`.
struct Shard {
    std::uint32_t index = 0;
    std::uint32_t count = 1;

    bool has(std::uint32_t position) const { return position % count == index; }
    bool operator==(const Shard&) const = default;
};

/// What a results file was made from, as far as it takes to join it to others.
struct Provenance {
    using Run = peptail::Run;

    std::vector<Run> runs;
    Shard shard;
    Tally database_warnings;
    std::string stamp; ///< Of an unfinished search: the same only if it may be resumed
    /// The FASTA files as they were given, and the settings that the user chose. Older files have neither.
    std::vector<std::string> databases;
    std::map<std::string, std::vector<std::string>> chosen;
};

/// Adds it to a results file that its writer has finished. Throws FileError.
void write_origin(const PendingFile& results_file, const Provenance& origin);
/// Empty if the file has none. Throws FileError.
std::optional<Provenance> read_origin(const std::filesystem::path& results_file);
/// The same from an open file. Throws std::invalid_argument or SQLite::Exception.
std::optional<Provenance> read_origin(SQLite::Database& database);

} // namespace peptail
