#include "core/scoring/peak_weigher.h"

#include <algorithm>
#include <functional>
#include <utility>

namespace peptail {
namespace {

/// A spectrum is read at each of its precursors, and again to place modifications, and mostly has the same peaks left.
const RankedPeaks& rank_peaks_once(std::vector<Peak> readable, Tolerance tolerance) {
    struct Latest {
        std::vector<Peak> readable;
        Tolerance tolerance;
        RankedPeaks ranked;
    };
    thread_local Latest latest;
    if (tolerance != latest.tolerance || readable != latest.readable) {
        auto ranked = rank_peaks(readable, tolerance);
        latest = {std::move(readable), tolerance, std::move(ranked)};
    }
    return latest.ranked;
}

} // namespace

PeakWeigher::PeakWeigher(const RankModel& model, Tolerance fragment_tolerance)
    : tolerance_(fragment_tolerance),
      odds_(is_low_resolution(fragment_tolerance) ? model.low_resolution : model.high_resolution) {}

void PeakWeigher::take_peaks(const RankedPeaks& ranked) {
    constexpr std::size_t own_levels = std::tuple_size_v<decltype(PeakReading::levels)> - levels_of_reading;
    peak_count_ = ranked.order.size();
    for (std::size_t rank = 0; rank < peak_count_; ++rank) {
        const auto number = ranked.order[rank];
        numbers_[rank] = static_cast<std::uint8_t>(number);
        mz_[rank] = ranked.peaks[number].mz;
        tolerances_[rank] = tolerance_.at(mz_[rank]);
        std::array<float, rank_ion_count> sums{};
        for (const auto level : std::span(ranked.levels[number]).first<own_levels>()) {
            const float* weights = &odds_.weights[RankOdds::weight_index(0, level)];
            std::transform(sums.begin(), sums.end(), weights, sums.begin(), std::plus());
        }
        own_evidence_[rank] = sums;
    }
}

template <bool LowResolution>
std::size_t PeakWeigher::weigh_as(const ReadIon& ion, const ReadingAxis& axis, float least, std::size_t count) {
    // Without a branch, so that the compiler makes vector code of it. A mass off the axis is moved to its end.
    ByRank<double> masses;
    ByRank<std::int32_t> firsts;
    ByRank<std::int32_t> lasts;
    ByRank<std::int32_t> positions;
    const double offset = ion.offset();
    const double cells_per_da = 1 / axis.unit;
    for (std::size_t rank = 0; rank < peak_count_; ++rank) {
        const double mass = std::min(std::max(mz_[rank] * ion.charge - offset, 20.0), axis.total - 20);
        const double reach = axis.reach(tolerances_[rank], ion.charge);
        masses[rank] = mass;
        firsts[rank] = static_cast<std::int32_t>((mass - reach) * cells_per_da) + 1;
        lasts[rank] = static_cast<std::int32_t>((mass + reach) * cells_per_da);
        positions[rank] = axis.position(mass);
    }

    const double widest = axis.reach(tolerance_.at(axis.total), ion.charge);
    const auto most_cells = static_cast<std::size_t>(2 * widest) + 2;
    readings_.resize(std::max(readings_.size(), count + peak_count_ * (LowResolution ? most_cells : 1) + 1));
    claimed_.assign(LowResolution ? static_cast<std::size_t>(axis.total) + 1 : 0, 0);
    // Copies, so that the bytes written cannot be taken to change any of them
    const ReadingAxis own_axis = axis;
    const ReadIon own_ion = ion;
    const bool on_prefix = is_n_terminal(ion.series);
    const float* const by_position = &odds_.weights[RankOdds::weight_index(ion.odds, axis.first_position_level)];
    const float* const by_error = &odds_.weights[RankOdds::weight_index(ion.odds, axis.first_error_level)];
    std::uint8_t* const claimed = claimed_.data();
    WeighedReading* const readings = readings_.data();
    for (std::size_t rank = 0, end = peak_count_; rank < end; ++rank) {
        const int held = own_axis.holds(masses[rank]) ? 1 : 0;
        const float placed =
            own_evidence_[rank][own_ion.odds] + by_position[RankOdds::weight_index(0, positions[rank])];
        if constexpr (LowResolution) {
            for (std::int32_t cell = firsts[rank], last = lasts[rank]; cell <= last; ++cell) {
                const int error = own_axis.error(cell, masses[rank], own_ion.charge);
                const float value = placed + by_error[RankOdds::weight_index(0, error)];
                readings[count] = {cell, cell, value, numbers_[rank], own_ion.odds, on_prefix};
                count += held & ~claimed[cell] & static_cast<int>(value >= least);
                claimed[cell] |= held;
            }
        } else {
            const float value = placed + by_error[0];
            readings[count] = {firsts[rank], lasts[rank], value, numbers_[rank], own_ion.odds, on_prefix};
            count += held & static_cast<int>(value >= least);
        }
    }
    return count;
}

std::span<const WeighedReading> PeakWeigher::weigh(std::span<const Peak> peaks, const Precursor& precursor, double loss,
                                                   float least) {
    const ReadingAxis axis(precursor, tolerance_);
    if (!axis.holds(axis.total / 2)) {
        return {};
    }
    take_peaks(rank_peaks_once(readable_peaks(peaks, precursor, tolerance_, loss), tolerance_));
    const bool low_resolution = is_low_resolution(tolerance_);
    std::size_t count = 0;
    for (const auto& ion : ions_to_read(precursor, low_resolution, loss)) {
        count = low_resolution ? weigh_as<true>(ion, axis, least, count) : weigh_as<false>(ion, axis, least, count);
    }
    return {readings_.data(), count};
}

} // namespace peptail
