#pragma once

#include <cstddef>
#include <cstdint>

namespace peptail {

/// An E-value under which a hit is taken as right for fitting models of the run. It needs no decoy label.
inline constexpr double confident_e_value = 0.005;
/// With fewer confident hits than this, nothing is learned from the run.
inline constexpr std::size_t fewest_confident_hits = 20;

/// What a hit's E-value alone says of it.
enum class Confidence : std::uint8_t { confident, doubtful, chance };

} // namespace peptail
