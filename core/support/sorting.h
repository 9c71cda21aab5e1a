#pragma once

#include <cstdint>
#include <span>

// Vector sorts, several times as fast as std::sort. Pack a sort key and a place into one number to use them.
namespace peptail {

/// Orders by `high`, then by `low`.
struct alignas(16) WideKey {
    std::uint64_t low = 0;
    std::uint64_t high = 0;
};

void sort_keys(std::span<std::int32_t> keys);
void sort_keys(std::span<std::uint64_t> keys);
void sort_keys(std::span<WideKey> keys);

} // namespace peptail
