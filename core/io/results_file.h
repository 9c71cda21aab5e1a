#pragma once

#include "core/io/pending_file.h"
#include "core/search/result.h"

#include <filesystem>
#include <memory>
#include <mutex>
#include <stop_token>

namespace SQLite {
class Database;
}

// The .peptail file: an SQLite database that holds all that the window needs. docs/formats.md has its tables.
// Every failure is a FileError.
namespace peptail {

inline constexpr int results_format_version = 1;
inline constexpr int results_application_id = 0x50657074; // "Pept"

/// From a database's table of peaks. Throws std::invalid_argument or SQLite::Exception if they are damaged.
std::vector<Peak> read_stored_peaks(SQLite::Database& database, std::size_t spectrum);

class ResultsWriter {
public:
    /// `file` must outlive the writer.
    explicit ResultsWriter(const PendingFile& file);
    ~ResultsWriter();

    /// Stores the peaks of the spectrum that will stand at this place in SearchResult::spectra.
    void add_peaks(std::size_t spectrum, std::span<const Peak> peaks);
    /// Reads stored peaks back. Threads may call it at once.
    std::vector<Peak> peaks(std::size_t spectrum);
    /// Stores the rest and closes the database. The file is then ready to commit.
    void finish(const SearchResult& result, const std::stop_token& stop = {});

private:
    struct Connection;

    const PendingFile& file_;
    std::unique_ptr<Connection> connection_;
};

/// An open results file. Threads may share one.
class ResultsFile {
public:
    explicit ResultsFile(std::filesystem::path path);
    ~ResultsFile();

    const std::filesystem::path& path() const { return path_; }
    const SearchResult& result() const { return result_; }
    /// The spectrum at this place in SearchResult::spectra, with its peaks.
    Spectrum spectrum(std::size_t place) const;
    /// Writes a copy of what was opened, even if another file has since taken its name.
    void save_as(const std::filesystem::path& target) const;

private:
    std::filesystem::path path_;
    std::unique_ptr<SQLite::Database> database_;
    mutable std::mutex mutex_;
    SearchResult result_;
};

} // namespace peptail
