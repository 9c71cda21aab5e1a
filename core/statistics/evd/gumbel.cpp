#include "core/statistics/evd/gumbel.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace peptail {
namespace {

constexpr int rebinnings = 10;

/// The best few per cent of the scores, in descending order. Dealt first, they nearly always reach every bin.
std::vector<float> best_scores(std::span<const float> scores) {
    constexpr std::size_t wanted = 1600;
    constexpr std::size_t stride = 37;
    std::vector<float> best;
    for (std::size_t i = 0; i < scores.size(); i += stride) {
        best.push_back(scores[i]);
    }
    const auto cut = best.begin() + static_cast<std::ptrdiff_t>(std::min(wanted / stride, best.size() - 1));
    std::ranges::nth_element(best, cut, std::greater());
    const float least = *cut;
    best.clear();
    std::ranges::copy_if(scores, std::back_inserter(best), [least](float score) { return score > least; });
    std::ranges::sort(best, std::greater());
    best.push_back(least);
    return best;
}

/// Deals from the best score down, so a bin's first score is its maximum and the rest need no dealing.
std::vector<float> bin_maxima(std::span<const float> descending, std::uint32_t bin_size, Random& random) {
    std::array<std::uint32_t, gumbel_bins> filled{};
    std::vector<float> maxima;
    for (std::size_t next = 0; maxima.size() < gumbel_bins;) {
        auto& bin = filled[random.below(gumbel_bins)];
        if (random.below(bin_size) >= bin) { // A free place in it
            if (bin == 0) {
                maxima.push_back(descending[next]);
            }
            ++bin;
            next = std::min(next + 1, descending.size() - 1);
        }
    }
    return maxima;
}

} // namespace

Gumbel fit_gumbel(std::span<const float> maxima) {
    const auto count = static_cast<double>(maxima.size());
    double mean = 0;
    for (const float maximum : maxima) {
        mean += maximum / count;
    }
    double squares = 0;
    double quantile_sum = 0;
    double quantile_squares = 0;
    double products = 0;
    for (double rank = 1; const float maximum : maxima) {
        const double quantile = -std::log(-std::log(1 - rank / (count + 1)));
        ++rank;
        squares += (maximum - mean) * (maximum - mean);
        quantile_sum += quantile;
        quantile_squares += quantile * quantile;
        products += (maximum - mean) * quantile;
    }
    if (maxima.front() == maxima.back()) {
        return {0, mean, 0};
    }
    const double lambda = std::numbers::pi / std::sqrt(6 * squares / (count - 1));
    return {lambda, mean - std::numbers::egamma / lambda,
            products / std::sqrt(squares * (quantile_squares - quantile_sum * quantile_sum / count))};
}

Gumbel fit_gumbel_to_bins(std::span<const float> scores, Random& random) {
    const auto best = best_scores(scores);
    Gumbel mean;
    for (int round = 0; round < rebinnings; ++round) {
        const auto fit = fit_gumbel(bin_maxima(best, static_cast<std::uint32_t>(scores.size() / gumbel_bins), random));
        mean.lambda += fit.lambda / rebinnings;
        mean.location += fit.location / rebinnings;
        mean.goodness += fit.goodness / rebinnings;
    }
    return mean;
}

} // namespace peptail
