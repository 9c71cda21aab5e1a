#include "core/io/spectra/dia_detector.h"

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

// In m/z. Some data-dependent methods isolate widely too, but they know their precursor's charge.
constexpr double widest_without_charge = 5;
constexpr double widest_with_charge = 15;

// A cycle has fewer windows than this, and a data-dependent run soon has more.
constexpr std::size_t most_windows = 2000;
constexpr std::size_t fewest_windows = 4;
constexpr std::size_t fewest_visits = 3;

} // namespace

void DiaDetector::take(const Spectrum& spectrum) {
    ++spectra_;
    const double width = spectrum.isolation_high_mz - spectrum.isolation_low_mz;
    const double centre = width > 0 ? spectrum.isolation_low_mz + width / 2 : spectrum.precursor_mz;
    if (width > (spectrum.charges.empty() ? widest_without_charge : widest_with_charge)) {
        ++wide_;
    }
    if (centre > 0 && windows_.size() < most_windows) {
        auto& window = windows_[std::round(centre * 1e4) / 1e4];
        window = {window.visits + 1, width};
    }
}

// Narrow windows, and those of formats that give no width, show by coming round again and by tiling the m/z range.
// The targets of a PRM run come round too, but lie unevenly: apart, or almost on top of each other.
std::size_t DiaDetector::in_a_cycle() const {
    std::size_t revisited = 0;
    std::size_t tiling = 0;
    std::size_t spectra = 0;
    double last_centre = 0;
    double last_step = 0;
    for (const auto& [centre, window] : windows_) {
        if (window.visits >= fewest_visits) {
            const double step = centre - last_centre;
            const bool tiles = window.width > 0 ? step > 0.3 * window.width && step < 1.1 * window.width
                                                : std::abs(step - last_step) < 0.05;
            ++revisited;
            tiling += tiles ? 1 : 0;
            spectra += window.visits;
            last_centre = centre;
            last_step = step;
        }
    }
    const bool is_cycle = revisited >= fewest_windows && 4 * (tiling + 1) >= 3 * revisited;
    return is_cycle && windows_.size() < most_windows && 10 * spectra >= 9 * spectra_ ? spectra : 0;
}

std::size_t DiaDetector::count() const {
    return std::max(10 * wide_ >= spectra_ ? wide_ : 0, in_a_cycle());
}

} // namespace peptail
