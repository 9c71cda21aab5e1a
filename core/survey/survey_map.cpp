#include "core/survey/survey_map.h"

#include <algorithm>
#include <cmath>

namespace peptail {

SurveyMap::SurveyMap(std::span<const SurveyTile> tiles, double faims_volts) {
    for (const auto& tile : tiles) {
        if (std::lround(tile.faims_volts) == std::lround(faims_volts)) {
            tiles_.push_back(unpack(tile));
            seconds_.insert(seconds_.end(), tile.seconds.begin(), tile.seconds.end());
            scans_before_.push_back(seconds_.size());
        }
    }
}

SurveyMap::Scans SurveyMap::scans_between(double from_seconds, double to_seconds) const {
    const auto first = std::ranges::lower_bound(seconds_, from_seconds);
    const auto last = std::upper_bound(first, seconds_.end(), to_seconds);
    return {static_cast<std::size_t>(first - seconds_.begin()), static_cast<std::size_t>(last - seconds_.begin())};
}

IonTrace SurveyMap::trace(double mz, double ppm, Scans scans) const {
    IonTrace trace{std::vector<float>(scans.last - scans.first), std::vector<float>(scans.last - scans.first)};
    const double reach = mz * ppm * 1e-6;
    const double per_ppm = 1e6 / mz;
    auto tile = static_cast<std::size_t>(std::ranges::upper_bound(scans_before_, scans.first) - scans_before_.begin());
    for (--tile; tile < tiles_.size() && scans_before_[tile] < scans.last; ++tile) {
        const auto& points = tiles_[tile];
        auto point = std::ranges::lower_bound(points, mz - reach, {}, &TilePoint::mz);
        for (; point != points.end() && point->mz <= mz + reach; ++point) {
            if (const auto scan = scans_before_[tile] + point->scan; scan >= scans.first && scan < scans.last) {
                trace.intensities[scan - scans.first] += point->intensity;
                trace.error_moments[scan - scans.first] +=
                    point->intensity * static_cast<float>((point->mz - mz) * per_ppm);
            }
        }
    }
    return trace;
}

} // namespace peptail
