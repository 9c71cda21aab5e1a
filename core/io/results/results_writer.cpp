#include "core/chemistry/unimod.h"
#include "core/io/inputs/settings_file.h"
#include "core/io/results/packed_peaks.h"
#include "core/io/results/quantity_tables.h"
#include "core/io/results/results_file.h"
#include "core/io/results/review_table.h"
#include "core/io/results/stored_fields.h"
#include "core/io/results/survey_table.h"
#include "core/support/errors.h"

#include <SQLiteCpp/SQLiteCpp.h>
#include <fmt/format.h>
#include <tbb/spin_mutex.h>

#include <algorithm>
#include <bit>
#include <cstring>
#include <optional>
#include <utility>

namespace peptail {
namespace {

static_assert(std::endian::native == std::endian::little);

constexpr const char* schema = R"(
    CREATE TABLE properties (name TEXT PRIMARY KEY, value TEXT NOT NULL);
    CREATE TABLE messages (kind TEXT NOT NULL, text TEXT NOT NULL, count INTEGER NOT NULL);
    CREATE TABLE runs (id INTEGER PRIMARY KEY, name TEXT NOT NULL);
    CREATE TABLE proteins (id INTEGER PRIMARY KEY, accession TEXT NOT NULL, description TEXT NOT NULL,
        sequence TEXT NOT NULL, decoy INTEGER NOT NULL, file INTEGER NOT NULL);
    CREATE TABLE instruments (id INTEGER PRIMARY KEY, precursor_tolerance TEXT NOT NULL,
        fragment_tolerance TEXT NOT NULL, precursor_offset REAL NOT NULL, fragment_offset REAL NOT NULL,
        isotope_errors TEXT NOT NULL, centroid_gap REAL NOT NULL);
    CREATE TABLE peaks (spectrum INTEGER PRIMARY KEY, packed BLOB NOT NULL);
)";

/// A table with these leading columns, and then one for each field.
template <class Owner>
void create_table(SQLite::Database& database, std::string_view start,
                  std::span<const StoredField<Owner>* const> fields) {
    auto sql = fmt::format("CREATE TABLE {}", start);
    for (const auto* field : fields) {
        sql += ", " + column_definition(field->name, field->type, field->may_be_empty);
    }
    database.exec(sql + ')');
}

void write_search(SQLite::Database& database, const SearchResult& result) {
    RowInserter property(database, "properties");
    property("settings", to_toml(to_values(result.settings)));
    const auto& rules = result.settings.index.modifications;
    if (const auto added = added_modifications_among(rules.fixed) + added_modifications_among(rules.variable);
        !added.empty()) {
        property("modifications", added);
    }
    property("rank_odds", to_text(result.rank_model));
    property("fragment_model", to_text(result.fragment_model));
    property("has_decoys", result.has_decoys ? "1" : "0");
    property("written_by", "Peptail " PEPTAIL_VERSION);

    RowInserter message(database, "messages");
    for (const auto& [reason, count] : result.skipped) {
        message("skipped", reason, count);
    }
    for (const auto& [reason, count] : result.warnings) {
        message("warning", reason, count);
    }
    for (const auto& note : result.notes) {
        message("note", note, 1);
    }
    for (const auto& name : result.databases) {
        property(fmt::format("database {}", &name - result.databases.data()), name);
    }
    RowInserter run(database, "runs");
    for (std::size_t id = 0; id < result.runs.size(); ++id) {
        run(id, result.runs[id]);
    }
    RowInserter instrument(database, "instruments");
    for (std::size_t id = 0; const auto& one : result.instruments) {
        instrument(id++, to_string(one.precursor_tolerance), to_string(one.fragment_tolerance), one.precursor_offset,
                   one.fragment_offset, one.isotope_errors, one.centroid_gap);
    }
}

void write_proteins(SQLite::Database& database, const ProteinDatabase& proteins, const std::stop_token& stop) {
    RowInserter insert(database, "proteins");
    std::size_t id = 0;
    for (const auto& protein : proteins.proteins()) {
        throw_if_stopped(stop);
        insert(id++, protein.accession, protein.description, proteins.sequence(protein), protein.decoy, protein.file);
    }
}

void write_spectra(SQLite::Database& database, const ResultsWriter::SpectraSource& source,
                   const std::stop_token& stop) {
    const auto spectrum_fields = stored_fields(&PsmColumn::spectrum_field);
    const auto hit_fields = stored_fields(&PsmColumn::hit_field);
    create_table<SearchedSpectrum>(database, "spectra (id INTEGER PRIMARY KEY", spectrum_fields);
    create_table<Hit>(database, "hits (spectrum INTEGER NOT NULL, rank INTEGER NOT NULL", hit_fields);
    RowInserter spectrum_table(database, "spectra");
    RowInserter hit_table(database, "hits");
    std::vector<Cell> cells;
    std::size_t id = 0;
    const auto write_one = [&](const SearchedSpectrum& spectrum) {
        throw_if_stopped(stop);
        cells = {to_cell(id)};
        for (const auto* field : spectrum_fields) {
            cells.push_back(field->get(spectrum));
        }
        spectrum_table.insert(cells);
        for (int rank = 1; const auto& hit : spectrum.matches.hits) {
            cells = {to_cell(id), to_cell(rank++)};
            for (const auto* field : hit_fields) {
                cells.push_back(field->get(hit));
            }
            hit_table.insert(cells);
        }
        ++id;
    };
    source([&](std::span<const SearchedSpectrum> spectra) { std::ranges::for_each(spectra, write_one); });
}

} // namespace

void copy_tiles(const TileSource& source, std::uint32_t run, ResultsWriter& target, std::uint32_t as_run) {
    constexpr double step = 600;
    constexpr double longest_run = 86'400;
    constexpr double ever = 1e39;
    for (double from = -ever, to = 0; from < ever; from = std::exchange(to, to < longest_run ? to + step : ever)) {
        for (const auto& tile : source(run, from, to)) {
            if (tile.seconds.front() >= from && tile.seconds.front() < to) {
                target.add_tile(as_run, tile);
            }
        }
    }
}

struct ResultsWriter::Connection {
    explicit Connection(const std::filesystem::path& path)
        : database(path, SQLite::OPEN_READWRITE | SQLite::OPEN_NOMUTEX) {}

    SQLite::Database database;
    std::optional<SQLite::Statement> insert_peaks;
    std::optional<SurveyTable> survey; ///< Made when the first spectrum has one
    tbb::spin_mutex reading;           ///< Held for microseconds, which is less than it takes to wake a thread
};

ResultsWriter::ResultsWriter(const PendingFile& file) : file_(file) {
    writing(file_.target(), [&] {
        connection_ = std::make_unique<Connection>(file_.path());
        // No journal: a file that is not finished never gets its name.
        connection_->database.exec(fmt::format("PRAGMA page_size = 32768; PRAGMA journal_mode = OFF; "
                                               "PRAGMA application_id = {}; PRAGMA user_version = {}; BEGIN; {}{}",
                                               results_application_id, results_format_version, schema,
                                               quantity_schema));
        connection_->insert_peaks.emplace(connection_->database, "INSERT INTO peaks VALUES (?, ?)");
    });
}

ResultsWriter::~ResultsWriter() = default;

void ResultsWriter::add_peaks(std::size_t spectrum, std::span<const Peak> peaks) {
    const auto packed = pack_peaks(peaks);
    writing(file_.target(), [&] {
        auto& insert = *connection_->insert_peaks;
        insert.bind(1, static_cast<std::int64_t>(spectrum));
        insert.bindNoCopy(2, packed.data(), static_cast<int>(packed.size()));
        insert.exec();
        insert.reset();
    });
}

std::vector<Peak> ResultsWriter::peaks(std::size_t spectrum) {
    const std::scoped_lock lock(connection_->reading);
    std::vector<Peak> stored;
    writing(file_.target(), [&] { stored = read_stored_peaks(connection_->database, spectrum); });
    return stored;
}

void ResultsWriter::add_survey(std::size_t spectrum, const SurveyWindow& window) {
    if (window.empty()) {
        return;
    }
    auto& table = connection_->survey;
    writing(file_.target(), [&] { (table ? *table : table.emplace(connection_->database)).add(spectrum, window); });
}

SurveyWindow ResultsWriter::survey(std::size_t spectrum) {
    SurveyWindow window;
    if (connection_->survey) {
        const std::scoped_lock lock(connection_->reading);
        writing(file_.target(), [&] { window = SurveyTable::read(connection_->database, spectrum); });
    }
    return window;
}

void ResultsWriter::add_signal(std::size_t spectrum, const Spectrum& signal) {
    add_peaks(spectrum, signal.peaks);
    add_survey(spectrum, signal.survey);
    if (signal.ms3_reporters) {
        writing(file_.target(), [&] { write_ms3_reporters(connection_->database, spectrum, *signal.ms3_reporters); });
    }
}

Spectrum ResultsWriter::signal(std::size_t spectrum) {
    Spectrum stored{.peaks = peaks(spectrum), .survey = survey(spectrum)};
    const std::scoped_lock lock(connection_->reading);
    writing(file_.target(), [&] { stored.ms3_reporters = read_ms3_reporters(connection_->database, spectrum); });
    return stored;
}

void ResultsWriter::add_tile(std::uint32_t run, const SurveyTile& tile) {
    writing(file_.target(), [&] { write_survey_tile(connection_->database, run, tile); });
}

std::vector<SurveyTile> ResultsWriter::tiles(std::uint32_t run, double from_seconds, double to_seconds) {
    const std::scoped_lock lock(connection_->reading);
    std::vector<SurveyTile> stored;
    writing(file_.target(), [&] { stored = read_survey_tiles(connection_->database, run, from_seconds, to_seconds); });
    return stored;
}

void ResultsWriter::finish(const SearchResult& result, const std::stop_token& stop, const Reviews& reviews) {
    finish(result, [&](const auto& visit) { visit(result.spectra); }, stop, reviews);
}

void ResultsWriter::finish(const SearchResult& result, const SpectraSource& spectra, const std::stop_token& stop,
                           const Reviews& reviews) {
    writing(file_.target(), [&] {
        auto& database = connection_->database;
        write_search(database, result);
        if (result.database) {
            write_proteins(database, *result.database, stop);
        }
        write_spectra(database, spectra, stop);
        write_quantification(database, result.quantification);
        database.exec("COMMIT");
        write_reviews(database, reviews,
                      [&](std::size_t spectrum) { return result.spectra.at(spectrum).matches.hits; });
        connection_.reset();
    });
}

} // namespace peptail
