#pragma once

#include "core/io/files/pending_file.h"
#include "core/results/result.h"
#include "core/results/reviews.h"
#include "core/survey/survey_map.h"

#include <filesystem>
#include <memory>
#include <mutex>
#include <optional>
#include <stop_token>

namespace SQLite {
class Database;
}

// The .peptail file: an SQLite database that holds all that the window needs. docs/results-file.md has its tables.
// Every failure is a FileError.
namespace peptail {

inline constexpr int results_format_version = 2;
inline constexpr int results_application_id = 0x50657074; // "Pept"

/// From a database's table of peaks. Throws std::invalid_argument or SQLite::Exception if they are damaged.
std::vector<Peak> read_stored_peaks(SQLite::Database& database, std::size_t spectrum);

/// Copies one run's MS1 scans, a few minutes at a time.
void copy_tiles(const TileSource& source, std::uint32_t run, class ResultsWriter& target, std::uint32_t as_run);

class ResultsWriter {
public:
    /// `file` must outlive the writer.
    explicit ResultsWriter(const PendingFile& file);
    ~ResultsWriter();

    /// Stores the peaks of the spectrum that will stand at this index in SearchResult::spectra.
    void add_peaks(std::size_t spectrum, std::span<const Peak> peaks);
    /// Reads stored peaks back. Threads may call it at once.
    std::vector<Peak> peaks(std::size_t spectrum);
    /// The same for its MS1 window.
    void add_survey(std::size_t spectrum, const SurveyWindow& window);
    SurveyWindow survey(std::size_t spectrum);
    /// The same for its peaks, its MS1 window and its MS3 scan together. What is read back has only those.
    void add_signal(std::size_t spectrum, const Spectrum& signal);
    Spectrum signal(std::size_t spectrum);
    /// The same for a run's MS1 scans.
    void add_tile(std::uint32_t run, const SurveyTile& tile);
    std::vector<SurveyTile> tiles(std::uint32_t run, double from_seconds, double to_seconds);
    /// Stores the rest and closes the database. The file is then ready to commit.
    void finish(const SearchResult& result, const std::stop_token& stop = {}, const Reviews& reviews = {});
    /// Shows a visitor all spectra, with all their hits, a part at a time.
    using SpectraSource = std::function<void(const std::function<void(std::span<const SearchedSpectrum>)>&)>;
    /// The same for a result that is only an outline, but for the spectra with reviews. One without a database is
    /// stored without proteins.
    void finish(const SearchResult& result, const SpectraSource& spectra, const std::stop_token& stop,
                const Reviews& reviews);

private:
    struct Connection;

    const PendingFile& file_;
    std::unique_ptr<Connection> connection_;
};

/// An open results file. Threads may share one.
class ResultsFile {
public:
    /// An outline opens several times faster, and leaves the other hits to be read when they are asked for.
    enum class Reading : std::uint8_t { whole, outline };

    explicit ResultsFile(std::filesystem::path path, Reading depth = Reading::whole);
    /// For one that was stored without its proteins.
    ResultsFile(std::filesystem::path path, Reading depth, std::shared_ptr<const ProteinDatabase> proteins);
    ~ResultsFile();

    /// Where it was opened.
    const std::filesystem::path& path() const { return path_; }
    const SearchResult& result() const;
    /// The result, perhaps with no more of each spectrum's hits than the leading ones. It never reads.
    const SearchResult& outline() const { return outline_; }
    /// The spectrum at this index in SearchResult::spectra, with its peaks, its MS1 window and its MS3 scan.
    Spectrum spectrum(std::size_t index) const;
    /// A run's MS1 scans, as a TileSource gives them. None if the search measured no areas.
    std::vector<SurveyTile> tiles(std::uint32_t run, double from_seconds, double to_seconds) const;
    /// All of that spectrum's hits.
    std::vector<Hit> hits(std::size_t index) const;
    /// Gives `take` each spectrum in turn, with all its hits. It must not call this file.
    void for_each_spectrum(const std::function<void(SearchedSpectrum)>& take) const;

    Reviews reviews() const;
    /// Writes these into the file at once. If it cannot, it throws, but keeps them for reviews() and save_as().
    void store(const Reviews& changed);

    /// Writes a copy of what was opened, even if another file has since taken its name.
    void save_as(const std::filesystem::path& target) const;
    /// The same, and goes on with the copy, where later reviews are stored.
    void move_to(const std::filesystem::path& target);

private:
    /// `mutex_` must be held. Damage throws as the readers do.
    std::vector<Hit> read_hits_of(std::size_t index) const;
    std::vector<Hit> reviewed_hits(std::size_t index) const;

    std::filesystem::path path_;
    Reading depth_;
    SearchResult outline_;
    std::vector<std::int64_t> first_hit_rows_; ///< For each spectrum
    mutable std::mutex whole_mutex_;
    mutable std::optional<SearchResult> whole_;

    mutable std::mutex mutex_; ///< For all below
    std::unique_ptr<SQLite::Database> database_;
    Reviews reviews_;
    Reviews unwritten_;
};

} // namespace peptail
