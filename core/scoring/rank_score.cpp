#include "core/scoring/rank_score.h"

namespace peptail {
namespace {

/// At high resolution the null model's time grows with the square of the windows, so faint evidence is dropped.
constexpr float faintest_evidence = 1;

} // namespace

RankScorer::RankScorer(const RankModel& model, Tolerance fragment_tolerance)
    : tolerance_(fragment_tolerance),
      odds_(is_low_resolution(fragment_tolerance) ? model.low_resolution : model.high_resolution) {}

void RankScorer::prepare(std::span<const Peak> peaks, const Precursor& precursor) {
    const bool low_resolution = is_low_resolution(tolerance_);
    read_peaks(peaks, precursor, tolerance_, readings_);
    // The sparse null model has no place for a cost per site.
    evidence_.reset(static_cast<std::int32_t>(precursor.neutral_mass() / grid().unit()),
                    low_resolution ? odds_.per_site : 0);
    for (const auto& reading : readings_) {
        if (const float value = odds_.evidence(reading); low_resolution || value >= faintest_evidence) {
            evidence_.add({reading.on_prefix, reading.first, reading.last, value});
        }
    }
}

} // namespace peptail
