#include "core/io/results/results_file.h"
#include "core/io/inputs/settings_file.h"
#include "core/io/results/sql_rows.h"
#include "core/support/errors.h"

#include <SQLiteCpp/SQLiteCpp.h>
#include <fmt/format.h>
#include <tbb/spin_mutex.h>

#include <algorithm>
#include <bit>
#include <cstring>
#include <optional>

namespace peptail {
namespace {

static_assert(std::endian::native == std::endian::little);

constexpr const char* schema = R"(
    CREATE TABLE properties (name TEXT PRIMARY KEY, value TEXT NOT NULL);
    CREATE TABLE messages (kind TEXT NOT NULL, text TEXT NOT NULL, count INTEGER NOT NULL);
    CREATE TABLE runs (id INTEGER PRIMARY KEY, name TEXT NOT NULL);
    CREATE TABLE proteins (id INTEGER PRIMARY KEY, accession TEXT NOT NULL, description TEXT NOT NULL,
        sequence TEXT NOT NULL, decoy INTEGER NOT NULL, file INTEGER NOT NULL);
CREATE TABLE instruments (id INTEGER PRIMARY KEY, precursor_tolerance TEXT NOT NULL, fragment_tolerance TEXT NOT NULL,
    precursor_offset REAL NOT NULL, fragment_offset REAL NOT NULL, isotope_errors TEXT NOT NULL,
    centroid_gap REAL NOT NULL);
    CREATE TABLE spectra (id INTEGER PRIMARY KEY, run INTEGER NOT NULL, position INTEGER NOT NULL,
        native_id TEXT NOT NULL, precursor_mz REAL NOT NULL, charges TEXT NOT NULL, retention_seconds REAL,
        isolation_low_mz REAL NOT NULL, isolation_high_mz REAL NOT NULL, activation INTEGER NOT NULL,
        peak_mode INTEGER NOT NULL, analyser INTEGER NOT NULL, candidates INTEGER NOT NULL, scan INTEGER NOT NULL,
    instrument INTEGER NOT NULL, ion_mobility REAL, activation_declared INTEGER NOT NULL, listed_precursors TEXT NOT NULL);
    CREATE TABLE peaks (spectrum INTEGER PRIMARY KEY, mz BLOB, intensity BLOB);
    CREATE TABLE hits (spectrum INTEGER NOT NULL, rank INTEGER NOT NULL, peptide TEXT NOT NULL,
        proteins TEXT NOT NULL, decoy INTEGER NOT NULL, charge INTEGER NOT NULL, missed_cleavages INTEGER NOT NULL,
        isotope_error INTEGER NOT NULL, mass_error_ppm REAL NOT NULL, score REAL NOT NULL, e_value REAL NOT NULL,
        q_value REAL, soric_q_value REAL, null_model TEXT NOT NULL, goodness REAL, correlation REAL, p_model REAL,
        poor_fit INTEGER NOT NULL, canonical INTEGER NOT NULL, descriptive_score REAL NOT NULL, pp REAL NOT NULL,
        pp2 REAL NOT NULL, log10_chance_matches REAL NOT NULL, likelihood REAL, posterior REAL, discriminant REAL,
        coeluted INTEGER NOT NULL, shared_peaks TEXT NOT NULL, similarity_index REAL, hit_mz REAL);
)";

/// Inserts rows into one table.
class Inserter {
public:
    Inserter(SQLite::Database& database, const char* table) : database_(database), table_(table) {}

    template <class... Values>
    void operator()(const Values&... values) {
        if (!statement_) {
            statement_.emplace(database_, fmt::format("INSERT INTO {} VALUES ({})", table_,
                                                      fmt::join(std::vector(sizeof...(values), '?'), ",")));
        }
        int column = 0;
        (bind(++column, values), ...);
        statement_->exec();
        statement_->reset();
    }

private:
    template <class Value>
    void bind(int column, const Value& value) {
        if constexpr (std::is_integral_v<Value> || std::is_enum_v<Value>) {
            statement_->bind(column, static_cast<std::int64_t>(value));
        } else {
            statement_->bind(column, value);
        }
    }
    void bind(int column, const std::string& text) { statement_->bindNoCopy(column, text); }
    void bind(int column, std::optional<double> value) {
        value ? statement_->bind(column, *value) : statement_->bind(column);
    }
    template <class Number>
    void bind(int column, const std::vector<Number>& values) {
        statement_->bindNoCopy(column, values.data(), static_cast<int>(values.size() * sizeof(Number)));
    }

    SQLite::Database& database_;
    const char* table_;
    std::optional<SQLite::Statement> statement_;
};

std::string listed(const auto& numbers) {
    return numbers.empty() ? std::string() : fmt::format("{}", fmt::join(numbers, ","));
}

void write_search(SQLite::Database& database, const SearchResult& result) {
    Inserter property(database, "properties");
    property("settings", to_toml(to_values(result.settings)));
    property("rank_odds", to_text(result.rank_model));
    property("fragment_model", to_text(result.fragment_model));
    property("has_decoys", result.has_decoys ? "1" : "0");
    property("written_by", "Peptail " PEPTAIL_VERSION);

    Inserter message(database, "messages");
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
    Inserter run(database, "runs");
    for (std::size_t id = 0; id < result.runs.size(); ++id) {
        run(id, result.runs[id]);
    }
    Inserter instrument(database, "instruments");
    for (std::size_t id = 0; const auto& one : result.instruments) {
        instrument(id++, to_string(one.precursor_tolerance), to_string(one.fragment_tolerance), one.precursor_offset,
                   one.fragment_offset, listed(one.isotope_errors), one.centroid_gap);
    }
}

void write_proteins(SQLite::Database& database, const ProteinDatabase& proteins, const std::stop_token& stop) {
    Inserter insert(database, "proteins");
    std::size_t id = 0;
    for (const auto& protein : proteins.proteins()) {
        throw_if_stopped(stop);
        insert(id++, protein.accession, protein.description, std::string(proteins.sequence(protein)), protein.decoy,
               protein.file);
    }
}

void write_spectra(SQLite::Database& database, std::span<const SearchedSpectrum> spectra, const std::stop_token& stop) {
    Inserter insert_spectrum(database, "spectra");
    Inserter insert_hit(database, "hits");
    for (std::size_t id = 0; id < spectra.size(); ++id) {
        throw_if_stopped(stop);
        const auto& [run, position, spectrum, matches, instrument] = spectra[id];
        std::vector<double> precursors;
        for (const auto [mz, charge] : spectrum.listed_precursors) {
            precursors.insert(precursors.end(), {mz, static_cast<double>(charge)});
        }
        insert_spectrum(id, run, position, spectrum.id, spectrum.precursor_mz, listed(spectrum.charges),
                        spectrum.retention_seconds, spectrum.isolation_low_mz, spectrum.isolation_high_mz,
                        spectrum.activation, spectrum.mode, spectrum.analyser, matches.candidates, spectrum.scan,
                        instrument, spectrum.ion_mobility, spectrum.activation_declared, listed(precursors));
        int rank = 0;
        for (const auto& hit : matches.hits) {
            const auto& null = hit.null_model;
            insert_hit(id, ++rank, to_proforma(hit.peptide), listed(hit.proteins), hit.decoy, hit.charge,
                       hit.missed_cleavages, hit.isotope_error, hit.mass_error_ppm, hit.score, hit.e_value, hit.q_value,
                       hit.soric_q_value, null.name, null.goodness, null.correlation, null.p_model, null.poor_fit,
                       hit.canonical, hit.massmatrix.descriptive, hit.massmatrix.pp, hit.massmatrix.pp2,
                       hit.log10_chance_matches, hit.likelihood, hit.posterior, hit.discriminant, hit.coeluted,
                       listed(hit.shared_peaks), hit.similarity_index, hit.precursor_mz);
        }
    }
}

} // namespace

void write_reviews(SQLite::Database& database, const Reviews& reviews) {
    if (reviews.empty()) {
        return;
    }
    SQLite::Transaction transaction(database);
    database.exec("CREATE TABLE IF NOT EXISTS reviews (spectrum INTEGER NOT NULL, rank INTEGER NOT NULL, "
                  "verdict INTEGER NOT NULL, note TEXT NOT NULL, PRIMARY KEY (spectrum, rank) ON CONFLICT REPLACE)");
    Inserter insert(database, "reviews");
    for (const auto& [hit, review] : reviews) {
        insert(hit.spectrum, hit.rank, review.verdict, review.note);
    }
    database.exec("DELETE FROM reviews WHERE verdict = 0 AND note = ''");
    transaction.commit();
}

struct ResultsWriter::Connection {
    explicit Connection(const std::filesystem::path& path)
        : database(path, SQLite::OPEN_READWRITE | SQLite::OPEN_NOMUTEX) {}

    SQLite::Database database;
    Inserter peaks{database, "peaks"};
    tbb::spin_mutex reading; ///< Held for microseconds, which is less than it takes to wake a thread
};

ResultsWriter::ResultsWriter(const PendingFile& file) : file_(file) {
    writing(file_.target(), [&] {
        connection_ = std::make_unique<Connection>(file_.path());
        // No journal: a file that is not finished never gets its name.
        connection_->database.exec(fmt::format("PRAGMA page_size = 32768; PRAGMA journal_mode = OFF; "
                                               "PRAGMA application_id = {}; PRAGMA user_version = {}; BEGIN; {}",
                                               results_application_id, results_format_version, schema));
    });
}

ResultsWriter::~ResultsWriter() = default;

void ResultsWriter::add_peaks(std::size_t spectrum, std::span<const Peak> peaks) {
    std::vector<double> mz(peaks.size());
    std::vector<float> intensities(peaks.size());
    std::ranges::transform(peaks, mz.begin(), &Peak::mz);
    std::ranges::transform(peaks, intensities.begin(), &Peak::intensity);
    writing(file_.target(), [&] { connection_->peaks(spectrum, mz, intensities); });
}

std::vector<Peak> ResultsWriter::peaks(std::size_t spectrum) {
    const std::scoped_lock lock(connection_->reading);
    std::vector<Peak> stored;
    writing(file_.target(), [&] { stored = read_stored_peaks(connection_->database, spectrum); });
    return stored;
}

void ResultsWriter::finish(const SearchResult& result, const std::stop_token& stop) {
    writing(file_.target(), [&] {
        auto& database = connection_->database;
        write_search(database, result);
        write_proteins(database, *result.database, stop);
        write_spectra(database, result.spectra, stop);
        database.exec("COMMIT");
        connection_.reset();
    });
}

} // namespace peptail
