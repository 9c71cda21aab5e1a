#include "core/io/results/quantity_tables.h"

#include "core/io/results/packed_peaks.h"
#include "core/io/results/stored_fields.h"
#include "core/quantification/elution_profile.h"
#include "core/quantification/reporter_kits.h"

#include <SQLiteCpp/SQLiteCpp.h>
#include <nlohmann/json.hpp>

#include <cstring>

namespace peptail {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Impurity, channel, mz, share)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(RunChromatography, offset_ppm, tolerance_ppm, peak_seconds, identified, measured,
                                   cut_off, transferred, false_transfers)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Quantification, kind, kit, channels, impurities, runs, notes)

namespace {

void require_of_quantities(bool holds) {
    if (!holds) {
        throw std::invalid_argument(Message::tr("its quantities cannot be read"));
    }
}

void read_quantity_summary(const std::string& text, Quantification& quantification) {
    try {
        const auto json = nlohmann::json::parse(text);
        json.get_to(quantification);
        for (std::size_t run = 0; run < quantification.runs.size(); ++run) {
            if (const auto& own = json["runs"][run]; own.contains("alignment_seconds")) {
                quantification.runs[run].alignment_seconds = own["alignment_seconds"].get<double>();
            }
        }
    } catch (const nlohmann::json::exception&) {
        require_of_quantities(false);
    }
}

} // namespace

void write_ms3_reporters(SQLite::Database& database, std::size_t spectrum, std::span<const Peak> peaks) {
    const auto packed = pack_peaks(peaks);
    SQLite::Statement insert(database, "INSERT INTO ms3_reporters VALUES (?, ?)");
    insert.bind(1, static_cast<std::int64_t>(spectrum));
    insert.bindNoCopy(2, packed.data(), static_cast<int>(packed.size()));
    insert.exec();
}

std::optional<std::vector<Peak>> read_ms3_reporters(SQLite::Database& database, std::size_t spectrum) {
    std::optional<std::vector<Peak>> peaks;
    if (has_table(database, "ms3_reporters")) {
        for_each_row(database, fmt::format("SELECT packed FROM ms3_reporters WHERE spectrum = {}", spectrum),
                     [&](Row& row) { peaks = unpack_peaks(row.view()); });
    }
    return peaks;
}

void write_survey_tile(SQLite::Database& database, std::uint32_t run, const SurveyTile& tile) {
    SQLite::Statement insert(database, "INSERT INTO survey_tiles VALUES (?, ?, ?, ?, ?, ?)");
    insert.bind(1, run);
    insert.bind(2, tile.faims_volts);
    insert.bind(3, tile.seconds.front());
    insert.bind(4, tile.seconds.back());
    insert.bindNoCopy(5, tile.seconds.data(), static_cast<int>(tile.seconds.size() * sizeof(float)));
    insert.bindNoCopy(6, tile.points.data(), static_cast<int>(tile.points.size()));
    insert.exec();
}

std::vector<SurveyTile> read_survey_tiles(SQLite::Database& database, std::uint32_t run, double from_seconds,
                                          double to_seconds) {
    std::vector<SurveyTile> tiles;
    if (!has_table(database, "survey_tiles")) {
        return tiles;
    }
    const auto query = fmt::format("SELECT faims_volts, seconds, points FROM survey_tiles WHERE run = {} AND "
                                   "first_seconds <= {} AND last_seconds >= {} ORDER BY first_seconds",
                                   run, to_seconds, from_seconds);
    for_each_row(database, query, [&](Row& row) {
        auto& tile = tiles.emplace_back(SurveyTile{row.real()});
        const auto seconds = row.view();
        tile.seconds.resize(seconds.size() / sizeof(float));
        require_of_quantities(!tile.seconds.empty());
        std::memcpy(tile.seconds.data(), seconds.data(), tile.seconds.size() * sizeof(float));
        require_of_quantities(std::ranges::all_of(tile.seconds, [](float time) { return std::isfinite(time); }) &&
                              std::ranges::is_sorted(tile.seconds));
        const auto points = row.view();
        tile.points.assign(points.begin(), points.end());
    });
    return tiles;
}

void write_quantification(SQLite::Database& database, const Quantification& quantification) {
    nlohmann::json json = quantification;
    for (std::size_t run = 0; run < quantification.runs.size(); ++run) {
        if (const auto seconds = quantification.runs[run].alignment_seconds) {
            json["runs"][run]["alignment_seconds"] = *seconds;
        }
    }
    RowInserter(database, "quantification")(json.dump());
    RowInserter ions(database, "ions");
    for (std::size_t id = 0; const auto& ion : quantification.ions) {
        ions(id++, ion.peptide, ion.charge, ion.faims_volts, ion.mz);
    }
    RowInserter areas(database, "areas");
    for (const auto& one : quantification.areas) {
        areas(one.ion, one.run, one.channel, one.start_seconds, one.apex_seconds, one.end_seconds, one.area,
              one.transfer_q_value);
    }
}

void read_quantification(SQLite::Database& database, SearchResult& result) {
    if (!has_table(database, "quantification")) {
        return;
    }
    auto& quantification = result.quantification;
    read_quantity_summary(database.execAndGet("SELECT json FROM quantification").getString(), quantification);
    const bool has_reporters = quantification.kind == QuantityKind::reporters;
    const auto& channels = quantification.channels;
    require_of_quantities(
        quantification.kind <= QuantityKind::reporters &&
        (has_reporters ? std::ranges::all_of(channels, find_reporter_channel) : channels.size() <= most_ms1_channels));
    require_of_quantities(quantification.runs.empty() || quantification.runs.size() == result.runs.size());
    const std::size_t per_ion = std::max<std::size_t>(channels.size(), 1);
    for_each_row(database, "SELECT peptide, charge, faims_volts, mz FROM ions ORDER BY id", [&](Row& row) {
        const auto& ion =
            quantification.ions.emplace_back(PeptideIon{row.text(), row.integer(), row.real(), row.list<double>()});
        require_of_quantities(ion.charge >= 1 && ion.charge <= highest_charge && ion.mz.size() == per_ion);
    });
    for_each_row(database, "SELECT * FROM areas ORDER BY rowid", [&](Row& row) {
        const auto index = [&row] { return row.integer<std::uint32_t>(); };
        const auto number = [&row] { return static_cast<float>(row.real()); };
        const auto& area = quantification.areas.emplace_back(
            IonArea{index(), index(), index(), number(), number(), number(), number(), row.optional()});
        require_of_quantities(area.ion < quantification.ions.size() && area.run < quantification.runs.size() &&
                              area.channel < per_ion &&
                              std::isfinite(area.start_seconds + area.end_seconds + area.area));
    });
    require_of_quantities(std::ranges::is_sorted(quantification.areas, {}, &IonArea::ion));
    for (const auto& one : result.spectra) {
        require_of_quantities(one.reporter_amounts().empty() || one.reporter_amounts().size() == channels.size());
    }
}

} // namespace peptail
