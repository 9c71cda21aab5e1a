#include "core/survey/survey_tiles.h"

#include "core/support/messages.h"
#include "core/support/sorting.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace peptail {
namespace {

constexpr std::size_t scans_per_tile = 32;

// The bits of a positive float rise with it, so its leading ones are a scale of constant relative precision.
constexpr int dropped_mz_bits = 1;
constexpr int dropped_intensity_bits = 15;

std::uint64_t leading_bits(float value, int dropped) {
    return (std::bit_cast<std::uint32_t>(value) + (1U << (dropped - 1))) >> dropped;
}

float from_leading_bits(std::uint64_t bits, int dropped) {
    return std::bit_cast<float>(static_cast<std::uint32_t>(bits << dropped));
}

std::uint64_t mz_bits_of(std::uint64_t point) {
    return point >> 24;
}

int scan_of(std::uint64_t point) {
    return static_cast<std::uint8_t>(point >> 16);
}

/// Whether a scan nearby has the same ion. What the tiles beside this one have is not known, so its edges stay.
bool is_repeated(std::span<const std::uint64_t> points, std::size_t index, int last_scan) {
    constexpr std::uint64_t reach = 100; // Steps of m/z, or 12 to 24 ppm
    const int scan = scan_of(points[index]);
    const auto mz = mz_bits_of(points[index]);
    const auto is_beside = [scan](std::uint64_t other) {
        return scan_of(other) != scan && std::abs(scan_of(other) - scan) <= 2;
    };
    for (auto i = index + 1; i < points.size() && mz_bits_of(points[i]) <= mz + reach; ++i) {
        if (is_beside(points[i])) {
            return true;
        }
    }
    for (auto i = index; i > 0 && mz_bits_of(points[i - 1]) + reach >= mz; --i) {
        if (is_beside(points[i - 1])) {
            return true;
        }
    }
    return scan == 0 || scan == last_scan;
}

[[noreturn]] void refuse_tile() {
    throw std::invalid_argument(Message::tr("a run's MS1 scans cannot be read"));
}

} // namespace

// A point is its step in m/z, at seven bits to a byte, then two bytes of intensity and one for its scan.
std::vector<TilePoint> unpack(const SurveyTile& tile) {
    const std::span bytes = tile.points;
    std::vector<TilePoint> points;
    points.reserve(bytes.size() / 4);
    std::uint64_t mz = 0;
    for (std::size_t at = 0; at < bytes.size(); at += 3) {
        bool goes_on = true;
        for (int shift = 0; goes_on; shift += 7) {
            if (at + 3 >= bytes.size() || shift > 28) {
                refuse_tile();
            }
            mz += static_cast<std::uint64_t>(bytes[at] & 0x7f) << shift;
            goes_on = bytes[at] >= 0x80;
            ++at;
        }
        const TilePoint point{from_leading_bits(mz, dropped_mz_bits),
                              from_leading_bits(bytes[at] + 256U * bytes[at + 1], dropped_intensity_bits),
                              bytes[at + 2]};
        if (point.scan >= tile.seconds.size() || mz >> 30 != 0 || !std::isfinite(point.mz + point.intensity)) {
            refuse_tile();
        }
        points.push_back(point);
    }
    return points;
}

bool TileCutter::add(const SurveyScan& scan) {
    constexpr float strongest = 1e30F;
    const long volts = std::lround(scan.faims_volts);
    const auto seconds = static_cast<float>(scan.seconds);
    auto& tile = open_[volts];
    if (!std::isfinite(seconds) || (!tile.seconds.empty() && seconds < tile.seconds.back())) {
        return false;
    }
    if (tile.seconds.empty() || seconds > tile.seconds.back()) {
        if (tile.seconds.size() == scans_per_tile) {
            close(volts, tile);
        }
        tile.seconds.push_back(seconds);
    }
    for (const auto& peak : scan.peaks) {
        tile.points.push_back(leading_bits(static_cast<float>(peak.mz), dropped_mz_bits) << 24 |
                              (tile.seconds.size() - 1) << 16 |
                              leading_bits(std::min(peak.intensity, strongest), dropped_intensity_bits));
    }
    return true;
}

void TileCutter::close(long volts, OpenTile& tile) {
    sort_keys(tile.points);
    std::vector<std::uint8_t> bytes(8 * tile.points.size());
    auto out = bytes.begin();
    std::uint64_t previous = 0;
    for (std::size_t i = 0; i < tile.points.size(); ++i) {
        if (!is_repeated(tile.points, i, static_cast<int>(tile.seconds.size()) - 1)) {
            continue;
        }
        const auto point = tile.points[i];
        auto step = mz_bits_of(point) - std::exchange(previous, mz_bits_of(point));
        for (; step >= 0x80; step >>= 7) {
            *out++ = static_cast<std::uint8_t>(step | 0x80);
        }
        for (const auto byte : {step, point, point >> 8, point >> 16}) {
            *out++ = static_cast<std::uint8_t>(byte);
        }
    }
    closed_.push_back({static_cast<double>(volts), std::exchange(tile.seconds, {}), {bytes.begin(), out}});
    tile.points.clear();
}

std::vector<SurveyTile> TileCutter::take(bool at_end) {
    for (auto& [volts, tile] : open_) {
        if (at_end && !tile.seconds.empty()) {
            close(volts, tile);
        }
    }
    return std::exchange(closed_, {});
}

} // namespace peptail
