#include "core/spectra/peak_filters.h"

#include "core/support/sorting.h"

#include <algorithm>
#include <bit>

namespace peptail {
namespace {

std::vector<Peak> select(std::span<const Peak> peaks, const std::vector<char>& kept) {
    std::vector<Peak> result(peaks.size());
    std::size_t count = 0;
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        result[count] = peaks[i];
        count += kept[i];
    }
    result.resize(count);
    return result;
}

} // namespace

std::vector<std::uint32_t> strongest_first(std::span<const Peak> peaks) {
    // Non-negative floats order as their bits do, so one integer holds the whole sort key.
    std::vector<std::uint64_t> keys(peaks.size());
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        keys[i] = (std::uint64_t{~std::bit_cast<std::uint32_t>(peaks[i].intensity)} << 32) | i;
    }
    sort_keys(keys);
    return {keys.begin(), keys.end()};
}

std::vector<Peak> thin(std::span<const Peak> peaks, Tolerance reach, int most) {
    std::vector<char> kept(peaks.size());
    for (const std::size_t i : strongest_first(peaks)) {
        const double width = reach.at(peaks[i].mz);
        int near = 0;
        for (std::size_t j = i; near < most && j > 0 && peaks[i].mz - peaks[j - 1].mz <= width; --j) {
            near += kept[j - 1];
        }
        for (std::size_t j = i + 1; near < most && j < peaks.size() && peaks[j].mz - peaks[i].mz <= width; ++j) {
            near += kept[j];
        }
        kept[i] = near < most ? 1 : 0;
    }
    return select(peaks, kept);
}

std::vector<Peak> keep_strongest(std::span<const Peak> peaks, std::size_t count) {
    if (peaks.size() <= count) {
        return {peaks.begin(), peaks.end()};
    }
    const auto order = strongest_first(peaks);
    std::vector<char> kept(peaks.size());
    for (std::size_t rank = 0; rank < count; ++rank) {
        kept[order[rank]] = 1;
    }
    return select(peaks, kept);
}

std::span<const Peak> peaks_near(std::span<const Peak> peaks, double mz, double reach) {
    const auto first = std::ranges::lower_bound(peaks, mz - reach, {}, &Peak::mz);
    return {first, std::find_if(first, peaks.end(), [&](const Peak& peak) { return peak.mz > mz + reach; })};
}

void remove_near(std::vector<Peak>& peaks, double mz, double reach) {
    const auto near = peaks_near(peaks, mz, reach);
    const auto first = peaks.begin() + (near.data() - peaks.data());
    peaks.erase(first, first + std::ssize(near));
}

} // namespace peptail
