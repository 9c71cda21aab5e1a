#include "core/spectra/peak_filters.h"

#include "core/support/sorting.h"

#include <algorithm>
#include <limits>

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
    std::vector<float> keys(peaks.size());
    std::ranges::transform(peaks, keys.begin(), [](const Peak& peak) { return -peak.intensity; });
    return ascending_order(keys);
}

std::vector<float> sorted_intensities(std::span<const Peak> peaks) {
    std::vector<float> intensities(peaks.size());
    std::ranges::transform(peaks, intensities.begin(), &Peak::intensity);
    sort_keys(intensities);
    return intensities;
}

std::vector<Peak> thin(std::span<const Peak> peaks, Tolerance reach, int most) {
    // Only those that have a neighbour within reach need be taken in order.
    std::vector<char> kept(peaks.size(), 1);
    for (std::size_t i = 1; i < peaks.size(); ++i) {
        if (peaks[i].mz - peaks[i - 1].mz <= reach.at(peaks[i].mz)) {
            kept[i - 1] = kept[i] = 0;
        }
    }
    std::vector<std::size_t> contested;
    std::vector<Peak> contested_peaks;
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        if (kept[i] == 0) {
            contested.push_back(i);
            contested_peaks.push_back(peaks[i]);
        }
    }
    for (const auto index : strongest_first(contested_peaks)) {
        const std::size_t i = contested[index];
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
    const auto ascending = sorted_intensities(peaks);
    const auto strongest = std::span(ascending).last(count);
    const float least = count > 0 ? strongest.front() : std::numeric_limits<float>::infinity();
    auto ties = std::ranges::upper_bound(strongest, least) - strongest.begin();
    std::vector<char> kept(peaks.size());
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        kept[i] = peaks[i].intensity == least ? ties-- > 0 : peaks[i].intensity > least;
    }
    return select(peaks, kept);
}

std::span<const Peak> peaks_near(std::span<const Peak> peaks, double mz, double reach) {
    auto first = peaks.begin(); // A binary search without branches, which could not be predicted
    for (auto count = std::ssize(peaks); count > 0; count /= 2) {
        first += (count - count / 2) * static_cast<int>(first[count / 2].mz < mz - reach);
    }
    return {first, std::find_if(first, peaks.end(), [&](const Peak& peak) { return peak.mz > mz + reach; })};
}

void remove_near(std::vector<Peak>& peaks, double mz, double reach) {
    const auto near = peaks_near(peaks, mz, reach);
    const auto first = peaks.begin() + (near.data() - peaks.data());
    peaks.erase(first, first + std::ssize(near));
}

} // namespace peptail
