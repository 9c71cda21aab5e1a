#pragma once

#include "core/survey/survey_scan.h"

#include <cstdint>
#include <map>
#include <vector>

// A run's MS1 scans, packed so that the results file can keep them and a chromatogram is quick to draw from them.
namespace peptail {

/// A few successive MS1 scans of one FAIMS voltage. It keeps m/z to 0.15 ppm and intensities to 0.2%, and leaves out
/// the peaks that no scan nearby repeats.
struct SurveyTile {
    double faims_volts = 0;
    std::vector<float> seconds;       ///< Of each scan, ascending
    std::vector<std::uint8_t> points; ///< Packed, in the order of m/z

    bool operator==(const SurveyTile&) const = default;
};

struct TilePoint {
    float mz = 0;
    float intensity = 0;
    std::uint8_t scan = 0; ///< An index into SurveyTile::seconds
};

/// Throws std::invalid_argument if the tile is damaged.
std::vector<TilePoint> unpack(const SurveyTile& tile);

/// Cuts one run's scans into tiles as they are read.
class TileCutter {
public:
    /// Takes a centroided scan, unless it is earlier than the one before. Scans of one time, as of ion mobility, are
    /// one.
    bool add(const SurveyScan& scan);
    /// The tiles that are full or, `at_end`, all.
    std::vector<SurveyTile> take(bool at_end);

private:
    struct OpenTile {
        std::vector<float> seconds;
        std::vector<std::uint64_t> points; ///< m/z, scan and intensity, from the high bits down
    };

    void close(long volts, OpenTile& tile);

    std::map<long, OpenTile> open_; ///< By FAIMS voltage
    std::vector<SurveyTile> closed_;
};

} // namespace peptail
