#include "core/spectra/centroiding.h"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace peptail {
namespace {

/// The mean plus three standard deviations of the weakest two thirds.
double noise_level(std::span<const Peak> cluster) {
    std::vector<Peak> weakest(cluster.begin(), cluster.end());
    std::ranges::sort(weakest, {}, &Peak::intensity);
    weakest.resize(std::max<std::size_t>(1, 2 * cluster.size() / 3));
    double sum = 0;
    double squares = 0;
    for (const auto& point : weakest) {
        sum += point.intensity;
        squares += static_cast<double>(point.intensity) * point.intensity;
    }
    const auto count = static_cast<double>(weakest.size());
    const double mean = sum / count;
    return mean + 3 * std::sqrt(std::max(0.0, squares / count - mean * mean));
}

Peak merge_hill(std::span<const Peak> hill) {
    double weight = 0;
    double moment = 0;
    float top = 0;
    for (const auto& point : hill) {
        weight += point.intensity;
        moment += point.mz * point.intensity;
        top = std::max(top, point.intensity);
    }
    return {moment / weight, top};
}

void add_hills(std::span<const Peak> cluster, std::vector<Peak>& peaks) {
    const auto before = peaks.size();
    const auto above = [noise = noise_level(cluster)](const Peak& point) { return point.intensity > noise; };
    for (auto first = std::ranges::find_if(cluster, above); first != cluster.end();) {
        const auto last = std::find_if_not(first, cluster.end(), above);
        peaks.push_back(merge_hill({first, last}));
        first = std::find_if(last, cluster.end(), above);
    }
    if (peaks.size() == before) {
        peaks.push_back(merge_hill(cluster));
    }
}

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

std::vector<Peak> local_maxima(std::span<const Peak> points) {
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
    return peaks;
}

bool looks_like_profile(std::span<const Peak> points) {
    std::size_t even = 0;
    for (std::size_t i = 2; i < points.size(); ++i) {
        const double gap = points[i].mz - points[i - 1].mz;
        const double previous = points[i - 1].mz - points[i - 2].mz;
        even += gap > 0 && gap < 0.21 && std::abs(gap - previous) < 0.25 * gap ? 1 : 0;
    }
    return points.size() >= 20 && 2 * even > points.size();
}

std::vector<Peak> centroid(std::span<const Peak> points, double epsilon) {
    std::vector<Peak> peaks;
    for (std::size_t first = 0; first < points.size();) {
        std::size_t last = first + 1;
        // A point of zero intensity marks where the instrument left out the baseline, so it ends a cluster too.
        if (points[first].intensity > 0) {
            while (last < points.size() && points[last].intensity > 0 &&
                   points[last].mz - points[last - 1].mz <= epsilon) {
                ++last;
            }
            add_hills(points.subspan(first, last - first), peaks);
        }
        first = last;
    }
    return peaks;
}

std::vector<Peak> centroided_peaks(const Spectrum& spectrum, Tolerance fragment_tolerance) {
    return centroided_peaks(spectrum, cluster_gap(fragment_tolerance));
}

std::vector<Peak> centroided_peaks(const Spectrum& spectrum, double epsilon) {
    if (spectrum.mode == PeakMode::profile ||
        (spectrum.mode == PeakMode::undeclared && looks_like_profile(spectrum.peaks))) {
        return centroid(spectrum.peaks, epsilon);
    }
    std::vector<Peak> peaks;
    peaks.reserve(spectrum.peaks.size());
    std::ranges::copy_if(spectrum.peaks, std::back_inserter(peaks), [](const Peak& p) { return p.intensity > 0; });
    return peaks;
}

} // namespace peptail
