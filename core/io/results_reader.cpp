#include "core/io/file_kind.h"
#include "core/io/results_file.h"
#include "core/io/settings_file.h"
#include "core/io/sql_rows.h"
#include "core/io/text_source.h"
#include "core/support/errors.h"

#include <SQLiteCpp/Backup.h>
#include <SQLiteCpp/SQLiteCpp.h>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <future>
#include <map>
#include <optional>
#include <stdexcept>
#include <utility>

namespace peptail {
namespace {

void require(bool holds, const char* otherwise) {
    if (!holds) {
        throw std::invalid_argument(otherwise);
    }
}

void read_search(SQLite::Database& database, const std::filesystem::path& path, SearchResult& result) {
    std::map<std::string, std::string> properties;
    for_each_row(database, "SELECT name, value FROM properties", [&](Row& row) {
        const auto name = row.text();
        properties[name] = row.text();
    });
    result.settings = resolve_settings(parse_settings(properties["settings"], path));
    result.rank_model = parse_rank_model(properties["rank_odds"]);
    result.fragment_model = parse_fragment_model(properties["fragment_model"]);
    result.has_decoys = properties["has_decoys"] == "1";
    for (auto name = properties.end();
         (name = properties.find(fmt::format("database {}", result.databases.size()))) != properties.end();) {
        result.databases.push_back(name->second);
    }
    for_each_row(database, "SELECT kind, text, count FROM messages ORDER BY rowid", [&](Row& row) {
        const auto kind = row.text();
        const auto text = row.text();
        if (kind == "note") {
            result.notes.push_back(text);
        } else {
            (kind == "skipped" ? result.skipped : result.warnings)[text] = row.integer<std::size_t>();
        }
    });
    for_each_row(database, "SELECT name FROM runs ORDER BY id", [&](Row& row) { result.runs.push_back(row.text()); });
}

std::shared_ptr<const ProteinDatabase> read_proteins(SQLite::Database& database) {
    auto proteins = std::make_shared<ProteinDatabase>();
    for_each_row(database, "SELECT accession, description, sequence FROM proteins ORDER BY id", [&](Row& row) {
        auto accession = row.text();
        auto description = row.text();
        const auto sequence = row.text();
        require(std::ranges::all_of(sequence,
                                    [](char c) { return (c >= 'A' && c <= 'Z') || c == ProteinDatabase::chain_end; }),
                "a protein has a character that is no residue");
        proteins->add(std::move(accession), std::move(description), sequence);
    });
    return proteins;
}

/// Fills in all but the hits, which another thread may be adding.
void read_spectra(SQLite::Database& database, SearchResult& result) {
    std::size_t place = 0;
    const bool has_scans =
        database.execAndGet("SELECT count(*) FROM pragma_table_info('spectra') WHERE name = 'scan'").getInt() > 0;
    for_each_row(
        database,
        fmt::format("SELECT run, position, native_id, precursor_mz, charges, retention_seconds, isolation_low_mz, "
                    "isolation_high_mz, activation, peak_mode, analyser, {}, candidates FROM spectra ORDER BY id",
                    has_scans ? "scan" : "0"),
        [&](Row& row) {
            require(place < result.spectra.size(), "it changed while it was read");
            auto& [run, index, spectrum, matches] = result.spectra[place++];
            run = row.integer<std::uint32_t>();
            index = row.integer<std::uint32_t>();
            spectrum = {.id = row.text(),
                        .precursor_mz = row.real(),
                        .charges = row.list<int>(),
                        .retention_seconds = row.optional(),
                        .isolation_low_mz = row.real(),
                        .isolation_high_mz = row.real(),
                        .activation = row.integer<Activation>(),
                        .mode = row.integer<PeakMode>(),
                        .analyser = row.integer<Analyser>(),
                        .scan = row.integer<std::uint32_t>()};
            matches.candidates = row.integer<std::size_t>();
            require(run < result.runs.size(), "a spectrum belongs to no run");
        });
}

/// Calls `visit(row, spectrum, hit)` for the hits that meet an SQL condition.
template <class Visit>
void for_each_hit(SQLite::Database& database, const SearchResult& result, const std::string& condition, Visit visit) {
    const auto known = [&](std::uint32_t protein) { return protein < result.database->proteins().size(); };
    for_each_row(
        database,
        "SELECT rowid, spectrum, peptide, proteins, decoy, charge, missed_cleavages, isotope_error, mass_error_ppm, "
        "score, e_value, q_value, soric_q_value, null_model, goodness, correlation, p_model, poor_fit, canonical, "
        "descriptive_score, pp, pp2, log10_chance_matches, likelihood, posterior, discriminant, coeluted, shared_peaks "
        "FROM hits WHERE " +
            condition + " ORDER BY rowid",
        [&](Row& row) {
            const auto number = row.integer<std::int64_t>();
            const auto spectrum = row.integer<std::size_t>();
            require(spectrum < result.spectra.size(), "a hit belongs to no spectrum");
            Hit hit{.peptide = parse_proforma(row.view()),
                    .proteins = row.list<std::uint32_t>(),
                    .decoy = row.integer<bool>(),
                    .charge = row.integer(),
                    .missed_cleavages = row.integer(),
                    .isotope_error = row.integer(),
                    .mass_error_ppm = row.real(),
                    .score = row.real(),
                    .e_value = row.real(),
                    .q_value = row.optional(),
                    .soric_q_value = row.optional(),
                    .null_model = {row.text(), row.optional(), row.optional(), row.optional(), row.integer<bool>()},
                    .canonical = row.integer<bool>(),
                    .massmatrix = {row.real(), row.real(), row.real()},
                    .log10_chance_matches = row.real(),
                    .likelihood = row.optional(),
                    .posterior = row.optional(),
                    .discriminant = row.optional(),
                    .coeluted = row.integer<bool>()};
            hit.shared_peaks =
                row.list<double>(); // Apart: if it threw above, GCC 12 would free the nested parts twice.
            require(!hit.proteins.empty() && std::ranges::all_of(hit.proteins, known), "a hit belongs to no protein");
            require(hit.charge >= 1 && hit.charge <= highest_charge && hit.peptide.sequence.size() <= longest_peptide,
                    "a hit has an impossible charge or length");
            visit(number, spectrum, std::move(hit));
        });
}

/// Gives the spectra those of their hits that meet the condition. Returns the row of each one's first.
std::vector<std::int64_t> read_hits(SQLite::Database& database, SearchResult& result, const std::string& condition) {
    std::vector<std::int64_t> first_rows(result.spectra.size());
    for_each_hit(database, result, condition, [&](std::int64_t row, std::size_t spectrum, Hit hit) {
        auto& hits = result.spectra[spectrum].matches.hits;
        if (hits.empty()) {
            first_rows[spectrum] = row;
        }
        hits.push_back(std::move(hit));
    });
    require(std::ranges::none_of(result.spectra, [](const auto& one) { return one.matches.hits.empty(); }),
            "a spectrum has no hit");
    return first_rows;
}

Reviews read_reviews(SQLite::Database& database, std::size_t spectra) {
    Reviews reviews;
    if (database.tableExists("reviews")) {
        for_each_row(database, "SELECT spectrum, rank, verdict, note FROM reviews", [&](Row& row) {
            const HitId hit{row.integer<std::size_t>(), row.integer()};
            const auto verdict = row.integer<unsigned>();
            require(hit.spectrum < spectra && verdict <= static_cast<unsigned>(Verdict::rejected),
                    "a verdict is unknown or belongs to no spectrum");
            reviews[hit] = {static_cast<Verdict>(verdict), row.text()};
        });
    }
    return reviews;
}

/// For writing if the file allows it: only then can SQLite undo a review that a crash cut short.
std::unique_ptr<SQLite::Database> connect(const std::filesystem::path& path) {
    constexpr int patience = 3000; // ms
    return std::make_unique<SQLite::Database>(path.string(), SQLite::OPEN_READWRITE | SQLite::OPEN_NOMUTEX, patience);
}

template <class Work>
void reading(const std::filesystem::path& path, Work work) {
    try {
        work();
    } catch (const SQLite::Exception& error) {
        throw FileError(path, fmt::format("the results file is damaged: {}", error.what()));
    } catch (const std::invalid_argument& error) {
        throw FileError(path, fmt::format("the results file is damaged: {}", error.what()));
    }
}

} // namespace

ResultsFile::ResultsFile(std::filesystem::path path, Reading depth) : path_(std::move(path)), depth_(depth) {
    const bool is_sqlite = kind_of_text(TextSource(path_).peek(), path_) == FileKind::results;
    reading(path_, [&] {
        database_ = is_sqlite ? connect(path_) : nullptr;
        if (!is_sqlite || database_->execAndGet("PRAGMA application_id").getInt() != results_application_id) {
            throw FileError(path_, "it is not a Peptail results file");
        }
        if (const int version = database_->execAndGet("PRAGMA user_version").getInt();
            version > results_format_version) {
            throw FileError(path_,
                            fmt::format("a newer Peptail wrote it, in format version {}; this one reads up to {}",
                                        version, results_format_version));
        }
        const SQLite::Transaction one_lock(*database_);
        read_search(*database_, path_, outline_);
        outline_.database = read_proteins(*database_);
        outline_.spectra.resize(database_->execAndGet("SELECT count(*) FROM spectra").getInt64());
        if (depth == Reading::whole) {
            read_spectra(*database_, outline_);
            first_hit_rows_ = read_hits(*database_, outline_, "1");
        } else {
            auto spectra = std::async([this] { read_spectra(*connect(path_), outline_); });
            first_hit_rows_ = read_hits(*database_, outline_, "rank = 1 OR (rank = 2 AND coeluted)");
            spectra.get();
        }
        reviews_ = read_reviews(*database_, outline_.spectra.size());
    });
}

ResultsFile::~ResultsFile() = default;

const SearchResult& ResultsFile::result() const {
    if (depth_ == Reading::whole) {
        return outline_;
    }
    const std::scoped_lock once(whole_mutex_);
    if (!whole_) {
        auto whole = outline_;
        for (auto& spectrum : whole.spectra) {
            spectrum.matches.hits.clear();
        }
        const std::scoped_lock lock(mutex_);
        reading(path_, [&] { read_hits(*database_, whole, "1"); });
        whole_ = std::move(whole);
    }
    return *whole_;
}

std::vector<Hit> ResultsFile::hits(std::size_t place) const {
    const auto condition = fmt::format(
        "spectrum = {} AND rowid >= {}{}", place, first_hit_rows_.at(place),
        place + 1 < first_hit_rows_.size() ? fmt::format(" AND rowid < {}", first_hit_rows_[place + 1]) : "");
    std::vector<Hit> hits;
    const std::scoped_lock lock(mutex_);
    reading(path_, [&] {
        for_each_hit(*database_, outline_, condition,
                     [&](std::int64_t, std::size_t, Hit hit) { hits.push_back(std::move(hit)); });
        require(!hits.empty(), "its hits are out of order");
    });
    return hits;
}

Reviews ResultsFile::reviews() const {
    const std::scoped_lock lock(mutex_);
    return reviews_;
}

void ResultsFile::store(const Reviews& changed) {
    const std::scoped_lock lock(mutex_);
    for (const auto& [hit, review] : changed) {
        unwritten_[hit] = reviews_[hit] = review;
        if (review == Review()) {
            reviews_.erase(hit);
        }
    }
    try {
        write_reviews(*database_, unwritten_);
    } catch (const SQLite::Exception& error) {
        throw FileError(database_->getFilename(),
                        fmt::format("verdicts and notes cannot be written to it: {}", error.what()));
    }
    unwritten_.clear();
}

Spectrum ResultsFile::spectrum(std::size_t place) const {
    Spectrum spectrum = outline_.spectra.at(place).spectrum;
    const std::scoped_lock lock(mutex_);
    reading(path_, [&] { spectrum.peaks = read_stored_peaks(*database_, place); });
    return spectrum;
}

std::vector<Peak> read_stored_peaks(SQLite::Database& database, std::size_t spectrum) {
    SQLite::Statement query(database, "SELECT mz, intensity FROM peaks WHERE spectrum = ?");
    query.bind(1, static_cast<std::int64_t>(spectrum));
    require(query.executeStep(), "a spectrum has no peaks");
    const auto mz = query.getColumn(0).getString();
    const auto intensities = query.getColumn(1).getString();
    std::vector<Peak> peaks(mz.size() / sizeof(double));
    require(intensities.size() == peaks.size() * sizeof(float), "a spectrum's arrays differ in length");
    double previous = 0;
    for (std::size_t i = 0; auto& peak : peaks) {
        std::memcpy(&peak.mz, &mz[i * sizeof(double)], sizeof(double));
        std::memcpy(&peak.intensity, &intensities[i++ * sizeof(float)], sizeof(float));
        require(peak.mz >= std::exchange(previous, peak.mz) && std::isfinite(peak.mz + peak.intensity),
                "a spectrum's peaks are out of order");
    }
    return peaks;
}

void ResultsFile::save_as(const std::filesystem::path& target) const {
    const PendingFile file(target);
    if (const auto kind = kind_of_file(target); kind != FileKind::unknown && kind != FileKind::results) {
        throw FileError(target, "it holds spectra or proteins, and would be overwritten");
    }
    try {
        SQLite::Database copy(file.path().string(), SQLite::OPEN_READWRITE);
        copy.exec("PRAGMA journal_mode = OFF");
        const std::scoped_lock lock(mutex_);
        SQLite::Backup(copy, *database_).executeStep();
        write_reviews(copy, unwritten_);
    } catch (const SQLite::Exception& error) {
        throw FileError(target, fmt::format("it cannot be written: {}", error.what()));
    }
    file.commit();
}

void ResultsFile::move_to(const std::filesystem::path& target) {
    save_as(target);
    const std::scoped_lock lock(mutex_);
    reading(target, [&] { database_ = connect(target); });
}

} // namespace peptail
