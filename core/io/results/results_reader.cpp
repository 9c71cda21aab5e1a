#include "core/io/results/results_reader.h"

#include "core/chemistry/unimod.h"
#include "core/io/inputs/settings_file.h"
#include "core/io/results/origin_table.h"
#include "core/io/results/packed_peaks.h"
#include "core/io/results/stored_fields.h"
#include "core/support/messages.h"
#include "core/support/threads.h"

#include <SQLiteCpp/SQLiteCpp.h>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>
#include <map>
#include <set>
#include <stdexcept>
#include <utility>

namespace peptail {

namespace {

/// The column, or what stands for it in a file from before it was added.
std::string column_or(SQLite::Database& database, const char* table, const char* column, const char* otherwise) {
    return has_column(database, table, column) ? column : otherwise;
}

/// Reads those fields that a table has. Any may have been added since the file was written, but for the `oldest`.
template <class Owner>
class FieldReader {
public:
    FieldReader(SQLite::Database& database, const char* table, std::optional<StoredField<Owner>> PsmColumn::* which,
                const char* oldest)
        : fields_(stored_fields(which)) {
        database.exec(fmt::format("SELECT {} FROM {} LIMIT 0", oldest, table));
        std::set<std::string> present;
        for_each_row(database, fmt::format("SELECT name FROM pragma_table_info('{}')", table),
                     [&](Row& row) { present.insert(row.text()); });
        std::erase_if(fields_, [&](const auto* field) { return !present.contains(field->name); });
    }

    /// For a SELECT.
    std::string names() const {
        std::string joined;
        for (const auto* field : fields_) {
            joined += (joined.empty() ? "" : ", ") + field->name;
        }
        return joined;
    }

    void read(Row& row, Owner& owner) const {
        for (const auto* field : fields_) {
            field->set(owner, read_cell(row, field->type, field->may_be_empty));
        }
    }

private:
    std::vector<const StoredField<Owner>*> fields_;
};

// Every results file has these. The lists never grow.
constexpr const char* oldest_spectrum_columns =
    "run, position, native_id, precursor_mz, charges, retention_seconds, "
    "isolation_low_mz, isolation_high_mz, activation, peak_mode, analyser, candidates";
constexpr const char* oldest_hit_columns =
    "peptide, proteins, decoy, charge, missed_cleavages, isotope_error, mass_error_ppm, "
    "score, e_value, q_value, soric_q_value, null_model, goodness, correlation, p_model, poor_fit, canonical, "
    "descriptive_score, pp, pp2, log10_chance_matches, likelihood, posterior, discriminant, coeluted, shared_peaks";

void read_instruments(SQLite::Database& database, SearchResult& result) {
    if (database.tableExists("instruments")) {
        for_each_row(database,
                     "SELECT precursor_tolerance, fragment_tolerance, precursor_offset, fragment_offset, "
                     "isotope_errors, centroid_gap FROM instruments ORDER BY id",
                     [&](Row& row) {
                         // As settings, which holds each to its limits.
                         SettingValues values;
                         for (const char* name : measurable_settings) {
                             values[name] = {row.text()};
                         }
                         values["centroid-gap"] = {row.text()};
                         result.instruments.push_back(resolve_settings(values).instrument());
                     });
    }
    if (!result.settings.measured.empty() && !result.instruments.empty()) {
        result.settings.set_instrument(result.instruments.front());
    }
}

/// As version 1 of the format has them.
std::vector<Peak> read_plain_peaks(Row& row) {
    const auto mz = row.view();
    const auto intensities = row.view();
    std::vector<Peak> peaks(mz.size() / sizeof(double));
    if (intensities.size() != peaks.size() * sizeof(float)) {
        throw std::invalid_argument(Message::tr("a spectrum's arrays differ in length"));
    }
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        std::memcpy(&peaks[i].mz, &mz[i * sizeof(double)], sizeof(double));
        std::memcpy(&peaks[i].intensity, &intensities[i * sizeof(float)], sizeof(float));
    }
    return peaks;
}

/// Where a spectrum's hits start in their table.
struct HitBoundary {
    std::int64_t row = 0;
    std::size_t spectrum = 0;
};

/// Cuts the table of hits between spectra. The first and the last boundary enclose all.
std::vector<HitBoundary> hit_boundaries(SQLite::Database& database, std::size_t spectra, std::int64_t part_rows) {
    constexpr std::int64_t most_parts = 256;
    std::vector<HitBoundary> boundaries{{std::numeric_limits<std::int64_t>::min(), 0}};
    const std::int64_t last_row = database.execAndGet("SELECT max(rowid) FROM hits").getInt64();
    const std::int64_t parts = std::min(last_row / part_rows, most_parts);
    for (std::int64_t part = 1; part < parts; ++part) {
        const auto query = fmt::format("SELECT rowid, spectrum FROM hits WHERE rowid >= {} AND rank = 1 LIMIT 1",
                                       last_row / parts * part);
        for_each_row(database, query, [&](Row& row) {
            const HitBoundary found{row.integer<std::int64_t>(), row.integer<std::size_t>()};
            if (found.spectrum > boundaries.back().spectrum && found.spectrum < spectra) {
                boundaries.push_back(found);
            }
        });
    }
    boundaries.push_back({std::numeric_limits<std::int64_t>::max(), spectra});
    return boundaries;
}

void add_hit(std::int64_t row, Hit&& hit, SearchedSpectrum& spectrum, std::int64_t& first_row) {
    if (spectrum.matches.hits.empty()) {
        first_row = row;
    }
    spectrum.matches.hits.push_back(std::move(hit));
}

void require_hits(const SearchResult& result) {
    if (std::ranges::any_of(result.spectra, [](const auto& one) { return one.matches.hits.empty(); })) {
        throw std::invalid_argument(Message::tr("a spectrum has no hit"));
    }
}

} // namespace

void read_search(SQLite::Database& database, const std::filesystem::path& path, SearchResult& result) {
    std::map<std::string, std::string> properties;
    for_each_row(database, "SELECT name, value FROM properties", [&](Row& row) {
        const auto name = row.text();
        properties[name] = row.text();
    });
    add_modifications(properties["modifications"]);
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
    read_instruments(database, result);
}

std::shared_ptr<const ProteinDatabase> read_proteins(SQLite::Database& database) {
    auto proteins = std::make_shared<ProteinDatabase>();
    const auto query =
        fmt::format("SELECT accession, description, sequence, {}, {} FROM proteins ORDER BY id",
                    column_or(database, "proteins", "decoy", "NULL"), column_or(database, "proteins", "file", "0"));
    for_each_row(database, query, [&](Row& row) {
        auto accession = row.text();
        auto description = row.text();
        const auto sequence = row.text();
        const auto is_residue = [](char c) { return (c >= 'A' && c <= 'Z') || c == ProteinDatabase::chain_end; };
        if (!std::ranges::all_of(sequence, is_residue)) {
            throw std::invalid_argument(Message::tr("a protein has a character that is no residue"));
        }
        proteins->add(std::move(accession), std::move(description), sequence);
        const auto number = static_cast<std::uint32_t>(proteins->proteins().size() - 1);
        if (const auto decoy = row.optional()) { // Otherwise the search went by the accession alone, as add() does.
            proteins->set_decoy(number, *decoy != 0);
        }
        proteins->set_file(number, row.integer<std::uint32_t>());
    });
    return proteins;
}

void read_spectra(SQLite::Database& database, SearchResult& result) {
    const FieldReader fields(database, "spectra", &PsmColumn::spectrum_field, oldest_spectrum_columns);
    std::size_t count = 0;
    for_each_row(database, fmt::format("SELECT {} FROM spectra ORDER BY id", fields.names()), [&](Row& row) {
        if (count >= result.spectra.size()) {
            throw std::invalid_argument(Message::tr("it changed while it was read"));
        }
        auto& spectrum = result.spectra[count++];
        fields.read(row, spectrum);
        if (spectrum.instrument >= std::max<std::size_t>(result.instruments.size(), 1)) {
            throw std::invalid_argument(Message::tr("a spectrum belongs to no instrument"));
        }
        if (spectrum.run >= result.runs.size()) {
            throw std::invalid_argument(Message::tr("a spectrum belongs to no run"));
        }
    });
}

void for_each_hit(SQLite::Database& database, const SearchResult& result, const std::string& condition,
                  const HitVisitor& visit) {
    const auto known = [&](std::uint32_t protein) { return protein < result.database->proteins().size(); };
    const FieldReader fields(database, "hits", &PsmColumn::hit_field, oldest_hit_columns);
    const auto query =
        fmt::format("SELECT rowid, spectrum, {} FROM hits WHERE {} ORDER BY rowid", fields.names(), condition);
    for_each_row(database, query, [&](Row& row) {
        const auto number = row.integer<std::int64_t>();
        const auto spectrum = row.integer<std::size_t>();
        if (spectrum >= result.spectra.size()) {
            throw std::invalid_argument(Message::tr("a hit belongs to no spectrum"));
        }
        Hit hit;
        fields.read(row, hit);
        if (hit.proteins.empty() || !std::ranges::all_of(hit.proteins, known)) {
            throw std::invalid_argument(Message::tr("a hit belongs to no protein"));
        }
        if (hit.charge < 1 || hit.charge > highest_charge || hit.peptide.sequence.size() > longest_peptide) {
            throw std::invalid_argument(Message::tr("a hit has an impossible charge or length"));
        }
        if (std::ranges::any_of(hit.sites, [&](const SiteProbability& site) {
                return site.position > std::ssize(hit.peptide.sequence);
            })) {
            throw std::invalid_argument(Message::tr("a hit's site probabilities cannot be read"));
        }
        visit(number, spectrum, std::move(hit));
    });
}

std::vector<std::int64_t> read_hits(SQLite::Database& database, SearchResult& result, const std::string& condition) {
    std::vector<std::int64_t> first_rows(result.spectra.size());
    for_each_hit(database, result, condition, [&](std::int64_t row, std::size_t spectrum, Hit&& hit) {
        add_hit(row, std::move(hit), result.spectra[spectrum], first_rows[spectrum]);
    });
    require_hits(result);
    return first_rows;
}

std::vector<std::int64_t> read_outline(SQLite::Database& database, const Connector& connect, SearchResult& result,
                                       std::int64_t part_rows) {
    const auto boundaries = hit_boundaries(database, result.spectra.size(), part_rows);
    std::vector<std::int64_t> first_rows(result.spectra.size());
    const auto read_part = [&](std::size_t part, std::size_t /*end*/) {
        const auto from = boundaries[part];
        const auto to = boundaries[part + 1];
        const auto condition = fmt::format("rowid >= {} AND rowid < {} AND (rank = 1 OR coeluted)", from.row, to.row);
        for_each_hit(*connect(), result, condition, [&](std::int64_t row, std::size_t spectrum, Hit&& hit) {
            if (spectrum < from.spectrum || spectrum >= to.spectrum) { // Another thread has that one.
                throw std::invalid_argument(Message::tr("its hits are out of order"));
            }
            add_hit(row, std::move(hit), result.spectra[spectrum], first_rows[spectrum]);
        });
    };
    overlap([&] { in_parallel_parts(boundaries.size() - 1, 1, read_part); }, [&] { read_spectra(database, result); });
    require_hits(result);
    return first_rows;
}

void read_runs(SQLite::Database& database, SearchResult& result) {
    const auto names = result.runs;
    auto runs = read_origin(database).value_or(Provenance()).runs;
    if (runs.size() != names.size()) { // The oldest files have only the names.
        runs.clear();
        for (const auto& name : names) {
            runs.push_back({.path = name});
        }
    }
    result.set_runs(std::move(runs));
    for (std::size_t i = 0; i < names.size(); ++i) {
        result.runs[i] = result.run_details[i].name = names[i];
    }
}

std::vector<Peak> read_stored_peaks(SQLite::Database& database, std::size_t spectrum) {
    const bool is_packed = has_table(database, "peaks", "packed");
    std::optional<std::vector<Peak>> peaks;
    for_each_row(
        database,
        fmt::format("SELECT {} FROM peaks WHERE spectrum = {}", is_packed ? "packed" : "mz, intensity", spectrum),
        [&](Row& row) { peaks = is_packed ? unpack_peaks(row.view()) : read_plain_peaks(row); });
    if (!peaks) {
        throw std::invalid_argument(Message::tr("a spectrum has no peaks"));
    }
    for (double previous = 0; const auto& peak : *peaks) {
        if (peak.mz < std::exchange(previous, peak.mz) || !std::isfinite(peak.mz + peak.intensity)) {
            throw std::invalid_argument(Message::tr("a spectrum's peaks are out of order"));
        }
    }
    return std::move(*peaks);
}

} // namespace peptail
