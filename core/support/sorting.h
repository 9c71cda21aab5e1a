#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

// Vector sorts, several times as fast as std::sort. No key may be NaN.
namespace peptail {

void sort_keys(std::span<double> keys);
void sort_keys(std::span<float> keys);
void sort_keys(std::span<std::int32_t> keys);
void sort_keys(std::span<std::uint64_t> keys);

/// The indices of the keys, from the least key up. Equal keys keep their order.
std::vector<std::uint32_t> ascending_order(std::span<const float> keys);
/// The same. It is quick if few keys share their leading bits.
std::vector<std::uint32_t> ascending_order(std::span<const std::uint64_t> keys);
/// The same for texts, by their bytes.
std::vector<std::uint32_t> ascending_order(std::span<const std::string_view> texts);

} // namespace peptail
