#include "core/scoring/screened_ions.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace peptail {

IonIndexer::IonIndexer(MassGrid grid, bool of_prefixes, int longest)
    : grid_(grid), scale_(scale_of(grid)), of_prefixes_(of_prefixes), longest_(std::min(longest, most_residues)),
      unsorted_(std::size_t{screened_block_size} * longest_) {}

void IonIndexer::finish(ScreenedIons& block) {
    constexpr std::size_t bin_count = cell_count >> ScreenedIons::bin_shift;
    const auto ions = std::span(unsorted_).first(std::exchange(size_, 0));
    block.starts.assign(bin_count + 1, 0);
    for (const auto ion : ions) {
        ++block.starts[ScreenedIons::bin_of(ion)];
    }
    std::partial_sum(block.starts.begin(), block.starts.end(), block.starts.begin());
    block.ions.resize(ions.size() + ScreenedIons::padding);
    std::fill_n(block.ions.rbegin(), ScreenedIons::padding, 0);
    for (const auto ion : ions) {
        block.ions[--block.starts[ScreenedIons::bin_of(ion)]] = ion;
    }
}

void IonIndexer::add_probe(const MassGrid& grid, std::int32_t first, std::int32_t last, float value,
                           std::vector<Probe>& probes) {
    constexpr int bits = ScreenedIons::candidate_bits;
    const std::int32_t scale = scale_of(grid);
    if (value > 0 && first > 0 && first <= last && last < cell_count / scale) {
        probes.push_back({static_cast<std::uint32_t>(first * scale) << bits,
                          (static_cast<std::uint32_t>(last * scale) << bits) + screened_block_size - 1,
                          static_cast<std::uint32_t>(std::lround(value / screening_step))});
    }
}

} // namespace peptail
