#include "core/scoring/kscore.h"

#include "core/annotation/precursor_peaks.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace peptail {
namespace {

constexpr double rounding = 0.5;

/// Raises each of 5 to 10 windows, more for a wider spectrum, to the overall maximum. Faint bins stay as they are.
void level_windows(std::span<float> bins) {
    const float largest = std::ranges::max(bins);
    const std::size_t windows = std::clamp<std::size_t>(4 + bins.size() / 500, 5, 10);
    for (std::size_t i = 0; i < windows; ++i) {
        const std::size_t first = bins.size() * i / windows;
        const auto window = bins.subspan(first, bins.size() * (i + 1) / windows - first);
        const float top = window.empty() ? 0 : std::ranges::max(window);
        for (float& bin : window) {
            bin *= bin > 0.05F * largest ? largest / top : 1;
        }
    }
}

/// Scales to unit length, subtracts the mean over ±50 bins, and keeps what is positive.
void subtract_background(std::vector<float>& bins) {
    constexpr std::size_t reach = 50;
    const double length = std::sqrt(std::inner_product(bins.begin(), bins.end(), bins.begin(), 0.0));
    std::vector<double> sums(bins.size() + 1);
    std::inclusive_scan(bins.begin(), bins.end(), sums.begin() + 1, std::plus(), 0.0);
    for (std::size_t i = 0; i < bins.size(); ++i) {
        const double mean =
            (sums[std::min(i + reach + 1, bins.size())] - sums[i - std::min(i, reach)]) / (2 * reach + 1);
        bins[i] = static_cast<float>(std::max(0.0, bins[i] - mean) / length);
    }
}

} // namespace

void KscoreScorer::prepare(std::span<const Peak> peaks, const Precursor& precursor) {
    ions_ = main_ions(precursor, nominal_spacing, rounding);
    bins_.assign(static_cast<std::size_t>(precursor.neutral_mass() / nominal_spacing) + 14, 0);
    taken_.resize(bins_.size());
    std::size_t first = bins_.size();
    std::size_t last = 0;
    for (const auto& peak : without_reduced_precursors(peaks, precursor)) {
        if (const auto bin = static_cast<std::size_t>(peak.mz / nominal_spacing + rounding);
            bin >= 2 && bin + 2 < bins_.size()) {
            bins_[bin] = std::max(bins_[bin], std::sqrt(peak.intensity));
            first = std::min(first, bin);
            last = bin;
        }
    }
    if (first <= last) {
        level_windows(std::span(bins_).subspan(first, last - first + 1));
        subtract_background(bins_);
    }
}

void KscoreScorer::score(const LadderBlock& block, BlockScores& scores) const {
    for (int lane = 0; lane < block_lanes; ++lane) {
        // A bin counts for at most two halves. Each peptide counts them from a higher base, so none need be cleared.
        ++peptides_;
        const std::uint64_t untaken = 2 * peptides_ - 1;
        float halves = 0;
        const auto take = [&](std::size_t bin, std::uint64_t share) {
            const std::uint64_t before = std::max(taken_[bin], untaken);
            taken_[bin] = std::max(before, untaken + share);
            halves += bins_[bin] * static_cast<float>(static_cast<int>(taken_[bin] - before));
        };
        for_each_ion(block, lane, ions_, [&](const IonBinning&, double index) {
            const auto bin =
                static_cast<std::size_t>(std::clamp<int>(static_cast<int>(index), 1, std::ssize(bins_) - 2));
            take(bin - 1, 1);
            take(bin, 2);
            take(bin + 1, 1);
        });
        const auto length = static_cast<float>(std::max(1, block.lengths[lane]));
        scores[lane] = halves / 2 * 1000 * std::log(length) / (3 * std::sqrt(length));
    }
}

} // namespace peptail
