#pragma once

#include <cstdint>
#include <span>

// Vector sorts, several times as fast as std::sort. Pack a sort key and a place into one number to use them.
namespace peptail {

void sort_keys(std::span<std::int32_t> keys);
void sort_keys(std::span<std::uint64_t> keys);

} // namespace peptail
