#pragma once

#include "core/survey/survey_tiles.h"

#include <functional>

namespace peptail {

/// Gives those tiles of a run that reach into a span of time, the earliest first. Called from any thread.
using TileSource = std::function<std::vector<SurveyTile>(std::uint32_t run, double from_seconds, double to_seconds)>;

/// One ion's chromatogram, with a value for each scan.
struct IonTrace {
    std::vector<float> intensities;
    std::vector<float> error_moments; ///< The intensities times their mass errors in ppm
};

/// A stretch of a run's MS1 scans at one FAIMS voltage, unpacked.
class SurveyMap {
public:
    /// Scans from `first` up to, but not including, `last`.
    struct Scans {
        std::size_t first = 0;
        std::size_t last = 0;
    };

    /// Takes the tiles of that voltage. Throws std::invalid_argument if one is damaged.
    SurveyMap(std::span<const SurveyTile> tiles, double faims_volts);

    Scans scans_between(double from_seconds, double to_seconds) const;
    std::span<const float> seconds(Scans scans) const {
        return std::span(seconds_).subspan(scans.first, scans.last - scans.first);
    }
    IonTrace trace(double mz, double ppm, Scans scans) const;

private:
    std::vector<float> seconds_;
    std::vector<std::vector<TilePoint>> tiles_;
    std::vector<std::size_t> scans_before_{0}; ///< For each tile, and for the end
};

} // namespace peptail
