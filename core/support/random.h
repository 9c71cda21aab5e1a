#pragma once

#include <cstdint>

namespace peptail {

/// The SplitMix64 finaliser: every input bit affects every output bit.
constexpr std::uint64_t mix_bits(std::uint64_t x) {
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9ULL;
    x = (x ^ (x >> 27)) * 0x94d049bb133111ebULL;
    return x ^ (x >> 31);
}

/// SplitMix64. Unlike the standard distributions, it draws the same numbers with every C++ library.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    std::uint64_t next() { return mix_bits(state_ += 0x9e3779b97f4a7c15ULL); }
    /// Uniform on [0, bound).
    std::uint32_t below(std::uint32_t bound) { return static_cast<std::uint32_t>(((next() >> 32) * bound) >> 32); }
    /// Uniform on [0, 1).
    double uniform() { return static_cast<double>(next() >> 11) * 0x1p-53; }

    template <class Item>
    void shuffle(Item* items, std::uint32_t count) {
        for (; count > 1; --count) {
            Item& other = items[below(count)];
            const Item last = items[count - 1];
            items[count - 1] = other;
            other = last;
        }
    }

private:
    std::uint64_t state_;
};

} // namespace peptail
