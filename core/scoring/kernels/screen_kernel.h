#pragma once

#include <cstdint>
#include <span>
#include <vector>

// The inner loop of FragmentScreen.
namespace peptail {

/// The suffixes of 4,096 candidates in a row.
struct ScreenedIons {
    static constexpr int candidate_bits = 12;
    static constexpr int bin_shift = 5; // 61 mDa
    static constexpr std::size_t padding = 16;

    static std::uint32_t bin_of(std::uint32_t ion) { return ion >> (candidate_bits + bin_shift); }

    std::vector<std::uint32_t> ions;   ///< A mass in cells, then the candidate; in bins of mass, and padded with 0
    std::vector<std::uint16_t> starts; ///< Of each bin in `ions`, and of the end
};

/// Evidence for the ions from `first` to `last`, as they are stored. `first` is over 0.
struct Probe {
    std::uint32_t first;
    std::uint32_t last;
    std::uint32_t steps;
};

/// Adds each probe's steps to the sums of the candidates whose ions it meets, up to 255.
void add_probes(const ScreenedIons& block, std::span<const Probe> probes, std::uint8_t* sums);

} // namespace peptail
