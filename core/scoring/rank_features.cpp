#include "core/scoring/rank_features.h"

#include "core/annotation/isotopes.h"
#include "core/annotation/precursor_peaks.h"
#include "core/spectra/peak_filters.h"
#include "core/spectra/peak_kernels.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace peptail {
namespace {

constexpr double neighbourhood = 50;      // m/z
constexpr double widest_companion = 0.24; // m/z. It tells the isotopes of charges 1 and 2 apart.

enum Feature : std::uint8_t { rank, local_rank, crowding, isotopes, losses, parents, position, error };
constexpr std::array feature_names = {"rank",   "local-rank", "crowding", "isotopes",
                                      "losses", "parents",    "position", "error"};

constexpr std::array rank_edges = {1, 2, 4, 6, 9, 13, 19, 27, 38, 54, 76, 108, 150};
constexpr std::array local_rank_edges = {1, 2, 3, 5, 7, 10, 15};
constexpr std::array crowding_edges = {3, 6, 10, 15, 22};
constexpr int position_levels = 3 * ReadingAxis::positions; // For the precursor charges 1, 2 and more
constexpr std::array<std::size_t, 8> level_counts = {
    rank_edges.size() + 1, local_rank_edges.size() + 1, crowding_edges.size() + 1, 5, 4, 4,
    position_levels,       ReadingAxis::errors};

constexpr std::uint8_t level(Feature feature, std::size_t value) {
    for (int earlier = 0; earlier < feature; ++earlier) {
        value += level_counts[earlier];
    }
    return static_cast<std::uint8_t>(value);
}

/// The level of a feature that is a count of peaks, for every count.
constexpr auto levels_by_count(Feature feature, std::span<const int> edges) {
    std::array<std::uint8_t, most_ranked_peaks + 1> levels{};
    for (int count = 0; auto& entry : levels) {
        entry = level(feature, std::ranges::upper_bound(edges, count) - edges.begin());
        ++count;
    }
    return levels;
}

using Levels = decltype(PeakReading::levels);

/// The features that depend on a peak's companions: its isotopes and neutral losses.
std::vector<Levels> companion_levels(const PeakColumns& peaks, const PeakColumns& all) {
    const auto has = [&](double distance, float share = 0) {
        const auto strongest = strongest_companions(peaks, all, distance);
        std::array<std::uint8_t, most_ranked_peaks> found{};
        for (std::size_t i = 0; i < peaks.size; ++i) {
            found[i] = strongest[i] > share * peaks.intensity[i] ? 1 : 0;
        }
        return found;
    };
    const std::array isotope = {has(isotope_spacing), has(isotope_spacing / 2), has(-isotope_spacing, 0.8F),
                                has(-isotope_spacing / 2, 0.8F)};
    const std::array loss = {has(-water_mass), has(-ammonia_mass), has(-carbon_monoxide_mass)};
    const std::array parent = {has(water_mass, 0.5F), has(ammonia_mass, 0.5F), has(carbon_monoxide_mass, 0.5F)};
    std::vector<Levels> levels(peaks.size);
    for (std::size_t i = 0; i < peaks.size; ++i) { // Numbers and not branches, which could not be predicted
        levels[i][isotopes] = level(isotopes, std::max(std::max(4 * isotope[3][i], 3 * isotope[2][i]),
                                                       std::max(2 * isotope[1][i], 1 * isotope[0][i])));
        levels[i][losses] = level(losses, (loss[0][i] | loss[1][i]) + 2 * loss[2][i]);
        levels[i][parents] = level(parents, (parent[0][i] | parent[1][i]) + 2 * parent[2][i]);
    }
    return levels;
}

void add_rank_levels(const PeakColumns& peaks, std::span<const std::uint32_t> order, std::vector<Levels>& levels) {
    static constexpr auto ranks = levels_by_count(rank, rank_edges);
    static constexpr auto local_ranks = levels_by_count(local_rank, local_rank_edges);
    static constexpr auto crowds = levels_by_count(crowding, crowding_edges);
    const auto neighbours = count_neighbours(peaks, neighbourhood);
    for (std::size_t i = 0; i < peaks.size; ++i) {
        levels[order[i]][rank] = ranks[i];
        levels[i][local_rank] = local_ranks[neighbours.stronger[i]];
        levels[i][crowding] = crowds[neighbours.all[i]];
    }
}

void read_as(const ReadIon& ion, const RankedPeaks& ranked, const ReadingAxis& axis, Tolerance tolerance,
             std::vector<PeakReading>& readings) {
    const bool low_resolution = is_low_resolution(tolerance);
    const double cells_per_da = 1 / axis.unit;
    std::vector<bool> claimed(low_resolution ? static_cast<std::size_t>(axis.total) + 1 : 0);
    for (const auto i : ranked.order) {
        const double mass = ranked.peaks[i].mz * ion.charge - ion.offset();
        if (!axis.holds(mass)) {
            continue;
        }
        const double reach = axis.reach(tolerance.at(ranked.peaks[i].mz), ion.charge);
        const auto first = static_cast<std::int32_t>((mass - reach) * cells_per_da) + 1;
        const auto last = static_cast<std::int32_t>((mass + reach) * cells_per_da);
        const auto add = [&](std::int32_t from, std::int32_t to, int miss) {
            readings.push_back(
                {is_n_terminal(ion.series), ion.odds, static_cast<std::uint8_t>(i), from, to, ranked.levels[i]});
            readings.back().levels[position] = axis.first_position_level + axis.position(mass);
            readings.back().levels[error] = axis.first_error_level + miss;
        };
        if (!low_resolution) {
            add(first, last, 0);
        }
        for (std::int32_t cell = first; low_resolution && cell <= last; ++cell) {
            if (!claimed[cell]) {
                claimed[cell] = true;
                add(cell, cell, axis.error(cell, mass, ion.charge));
            }
        }
    }
}

} // namespace

std::vector<ReadIon> ions_to_read(const Precursor& precursor, bool low_resolution, double loss) {
    using enum IonSeries;
    std::vector<ReadIon> kinds;
    if (precursor.activation != Activation::electron) {
        kinds = {{0, y}, {1, b}, {2, y, 2}, {3, b, 2}, {4, a}};
        if (low_resolution) {
            kinds.insert(kinds.end(), {{5, y, 1, -water_mass},
                                       {6, y, 1, -ammonia_mass},
                                       {7, b, 1, -water_mass},
                                       {8, b, 1, -ammonia_mass},
                                       {9, y, 1, isotope_spacing},
                                       {10, b, 1, isotope_spacing}});
        }
    }
    if (precursor.activation != Activation::electron && loss > 0) { // They are about as common as b ions.
        kinds.insert(kinds.end(), {{1, y, 1, -loss}, {1, b, 1, -loss}, {3, y, 2, -loss}, {3, b, 2, -loss}});
    }
    if (precursor.activation != Activation::collision) {
        // No labelled electron-transfer spectra were fitted, so these borrow the odds of ions about as common.
        kinds.insert(kinds.end(), {{0, z}, {0, c}, {1, z, 1, hydrogen_mass}});
        if (precursor.charge > 2) {
            kinds.insert(kinds.end(), {{3, z, 2}, {3, c, 2}});
        }
    }
    std::erase_if(kinds, [&](const ReadIon& kind) { return kind.charge > precursor.charge; });
    return kinds;
}

ReadingAxis::ReadingAxis(const Precursor& precursor, Tolerance fragment_tolerance)
    : first_position_level(level(Feature::position, (std::min(precursor.charge, 3) - 1) * positions)),
      first_error_level(level(Feature::error, 0)), unit(site_grid(fragment_tolerance).unit()),
      total(std::clamp(precursor.neutral_mass() - water_mass, 0.0, 2 * heaviest_peptide)) {}

const std::vector<std::string>& rank_level_names() {
    static const auto names = [] {
        std::vector<std::string> all;
        for (std::size_t feature = 0; feature < feature_names.size(); ++feature) {
            for (std::size_t value = 0; value < level_counts[feature]; ++value) {
                all.push_back(fmt::format("{}:{}", feature_names[feature], value));
            }
        }
        return all;
    }();
    return names;
}

void read_peaks(std::span<const Peak> peaks, const Precursor& precursor, Tolerance fragment_tolerance,
                std::vector<PeakReading>& readings) {
    read_peaks(peaks, precursor, fragment_tolerance, 0, readings);
}

bool shows_precursor_loss(std::span<const Peak> peaks, const Precursor& precursor, Tolerance fragment_tolerance,
                          double loss, int among) {
    const double mz = precursor.mz - loss / precursor.charge;
    const auto near = peaks_near(peaks, mz, fragment_tolerance.at(mz));
    if (near.empty()) {
        return false;
    }
    const float own = std::ranges::max(near, {}, &Peak::intensity).intensity;
    return std::ranges::count_if(peaks, [own](const Peak& peak) { return peak.intensity > own; }) < among;
}

std::vector<Peak> readable_peaks(std::span<const Peak> peaks, const Precursor& precursor, Tolerance fragment_tolerance,
                                 double loss) {
    auto all = without_precursor(peaks, precursor, fragment_tolerance);
    if (loss > 0) {
        const Precursor after_loss{precursor.mz - loss / precursor.charge, precursor.charge};
        all = without_precursor(all, after_loss, fragment_tolerance);
    }
    return all;
}

RankedPeaks rank_peaks(std::span<const Peak> readable, Tolerance fragment_tolerance) {
    const Tolerance least_spacing{2 * fragment_tolerance.value, fragment_tolerance.ppm};
    RankedPeaks ranked;
    ranked.peaks =
        is_low_resolution(fragment_tolerance)
            ? keep_strongest(readable, most_ranked_peaks)
            : keep_strongest(thin(without_isotopes(readable, fragment_tolerance), least_spacing), most_ranked_peaks);
    ranked.order = strongest_first(ranked.peaks);
    const PeakColumns columns(ranked.peaks, fragment_tolerance, widest_companion);
    ranked.levels = companion_levels(columns, {readable, fragment_tolerance, widest_companion});
    add_rank_levels(columns, ranked.order, ranked.levels);
    return ranked;
}

void read_peaks(std::span<const Peak> peaks, const Precursor& precursor, Tolerance fragment_tolerance, double loss,
                std::vector<PeakReading>& readings) {
    const auto ranked = rank_peaks(readable_peaks(peaks, precursor, fragment_tolerance, loss), fragment_tolerance);
    const ReadingAxis axis(precursor, fragment_tolerance);
    readings.clear();
    for (const auto& ion : ions_to_read(precursor, is_low_resolution(fragment_tolerance), loss)) {
        read_as(ion, ranked, axis, fragment_tolerance, readings);
    }
}

} // namespace peptail
