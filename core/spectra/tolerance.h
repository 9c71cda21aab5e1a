#pragma once

#include <string>
#include <string_view>

namespace peptail {

/// Half the width of a mass window.
struct Tolerance {
    double value = 0;
    bool ppm = false; ///< Otherwise Da

    /// The half-width in Da at this mass or m/z.
    double at(double mass) const { return ppm ? mass * value * 1e-6 : value; }
    bool operator==(const Tolerance&) const = default;
};

/// Whether fragments matched this loosely tell nominal masses apart, and no more.
inline bool is_low_resolution(Tolerance fragment_tolerance) {
    return fragment_tolerance.at(1000) >= 0.2;
}

/// Reads "20ppm" or "0.5 Da". Throws std::invalid_argument.
Tolerance parse_tolerance(std::string_view text);
std::string to_string(Tolerance tolerance);

} // namespace peptail
