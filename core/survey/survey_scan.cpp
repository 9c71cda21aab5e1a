#include "core/survey/survey_scan.h"

#include "core/spectra/centroiding.h"

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

/// Points that are further apart belong to different peaks.
constexpr double widest_step = 0.05; // m/z

/// The weighted mean of the points above half of the maximum at `top`.
Peak peak_at(std::span<const Peak> points, std::size_t top) {
    const auto belongs = [&](std::size_t point, std::size_t inner) {
        return std::abs(points[point].mz - points[inner].mz) < widest_step &&
               points[point].intensity <= points[inner].intensity &&
               (inner == top || 2 * points[point].intensity >= points[top].intensity);
    };
    std::size_t first = top;
    while (first > 0 && belongs(first - 1, first)) {
        --first;
    }
    std::size_t last = top;
    while (last + 1 < points.size() && belongs(last + 1, last)) {
        ++last;
    }
    double weights = 0;
    double moment = 0;
    for (const auto& point : points.subspan(first, last - first + 1)) {
        weights += point.intensity;
        moment += point.mz * point.intensity;
    }
    return {moment / weights, points[top].intensity};
}

} // namespace

void centroid(SurveyScan& scan) {
    if (scan.mode == PeakMode::profile || (scan.mode == PeakMode::undeclared && looks_like_profile(scan.peaks))) {
        const std::span<const Peak> points = scan.peaks;
        const auto height_beside = [&](std::size_t point, std::size_t neighbour) {
            const bool is_there =
                neighbour < points.size() && std::abs(points[neighbour].mz - points[point].mz) < widest_step;
            return is_there ? points[neighbour].intensity : 0;
        };
        std::vector<Peak> peaks;
        for (std::size_t i = 0; i < points.size(); ++i) {
            if (points[i].intensity > height_beside(i, i - 1) && points[i].intensity >= height_beside(i, i + 1)) {
                peaks.push_back(peak_at(points, i));
            }
        }
        scan.peaks = std::move(peaks);
    }
    std::erase_if(scan.peaks, [](const Peak& peak) { return peak.intensity <= 0; });
    scan.mode = PeakMode::centroid;
}

} // namespace peptail
