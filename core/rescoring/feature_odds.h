#pragma once

#include <cstdint>
#include <span>
#include <vector>

// What one property of a hit says about whether the hit is right, learned from the run without decoy labels.
namespace peptail {

/// What a hit's E-value alone says of it.
enum class Standing : std::uint8_t { confident, doubtful, chance };

/// With fewer confident hits than this, every function here gives zeros.
inline constexpr std::size_t fewest_confident_hits = 20;

/// For each hit, ln of how much more common its value is among confident hits than among chance ones.
/// The values are whole numbers.
std::vector<double> categorical_log_odds(std::span<const double> values, std::span<const Standing> standings);

/// The same for a measured value, by kernel densities. A value that is not a number says nothing.
std::vector<double> continuous_log_odds(std::span<const double> values, std::span<const Standing> standings);

} // namespace peptail
