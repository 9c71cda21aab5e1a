#include "core/scoring/rank_score.h"

#include <algorithm>
#include <limits>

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
    : tolerance_(fragment_tolerance), weigher_(model, fragment_tolerance), losses_(std::move(losses)) {}

void RankScorer::prepare(std::span<const Peak> peaks, const Precursor& precursor) {
    const bool low_resolution = is_low_resolution(tolerance_);
    const auto seen = std::ranges::find_if(losses_, [&](double loss) {
        return shows_precursor_loss(peaks, precursor, tolerance_, loss, telling_loss_rank);
    });
    const float least = low_resolution ? -std::numeric_limits<float>::infinity() : faintest_evidence;
    const auto readings = weigher_.weigh(peaks, precursor, seen == losses_.end() ? 0 : *seen, least);
    windows_.resize(readings.size());
    std::ranges::transform(readings, windows_.begin(), [](const WeighedReading& reading) {
        return EvidenceWindow{reading.on_prefix, reading.first, reading.last, reading.value};
    });
    // The sparse null model has no place for a cost per site.
    evidence_.reset(static_cast<std::int32_t>(precursor.neutral_mass() / grid().unit()),
                    low_resolution ? weigher_.odds().per_site : 0);
    evidence_.add_all(windows_);
}

} // namespace peptail
