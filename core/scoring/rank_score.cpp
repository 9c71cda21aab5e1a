#include "core/scoring/rank_score.h"

#include <array>

namespace peptail {
namespace {

/// At high resolution the null model's time grows with the square of the windows, so faint evidence is dropped.
constexpr float faintest_evidence = 1;
/// A precursor that loses a group this readily has fragments that do too.
constexpr int telling_loss_rank = 3;

} // namespace

RankScorer::RankScorer(const RankModel& model, Tolerance fragment_tolerance)
    : RankScorer(model, fragment_tolerance, {}) {}

RankScorer::RankScorer(const RankModel& model, Tolerance fragment_tolerance, std::vector<double> losses)
    : tolerance_(fragment_tolerance),
      odds_(is_low_resolution(fragment_tolerance) ? model.low_resolution : model.high_resolution),
      losses_(std::move(losses)) {}

void RankScorer::prepare(std::span<const Peak> peaks, const Precursor& precursor) {
    const bool low_resolution = is_low_resolution(tolerance_);
    const auto seen = std::ranges::find_if(losses_, [&](double loss) {
        return shows_precursor_loss(peaks, precursor, tolerance_, loss, telling_loss_rank);
    });
    read_peaks(peaks, precursor, tolerance_, seen == losses_.end() ? 0 : *seen, readings_);
    // The sparse null model has no place for a cost per site.
    evidence_.reset(static_cast<std::int32_t>(precursor.neutral_mass() / grid().unit()),
                    low_resolution ? odds_.per_site : 0);
    // RankOdds::evidence(), with what depends on the peak alone added up once for all kinds of ion
    std::array<const PeakReading*, most_ranked_peaks> example_of{};
    for (const auto& reading : readings_) {
        example_of[reading.peak] = &reading;
    }
    constexpr std::size_t shared_levels = std::tuple_size_v<decltype(PeakReading::levels)> - levels_of_reading;
    std::array<std::array<float, rank_ion_count>, most_ranked_peaks> of_peak;
    for (std::size_t peak = 0; peak < most_ranked_peaks; ++peak) {
        std::array<float, rank_ion_count> sums{};
        for (std::size_t i = 0; example_of[peak] != nullptr && i < shared_levels; ++i) {
            const float* weights = &odds_.weights[RankOdds::weight_index(0, example_of[peak]->levels[i])];
            std::transform(sums.begin(), sums.end(), weights, sums.begin(), std::plus());
        }
        of_peak[peak] = sums;
    }
    for (const auto& reading : readings_) {
        float value = of_peak[reading.peak][reading.ion];
        for (const auto level : std::span(reading.levels).last<levels_of_reading>()) {
            value += odds_.weights[RankOdds::weight_index(reading.ion, level)];
        }
        if (low_resolution || value >= faintest_evidence) {
            evidence_.add({reading.on_prefix, reading.first, reading.last, value});
        }
    }
}

} // namespace peptail
