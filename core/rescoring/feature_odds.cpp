#include "core/rescoring/feature_odds.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numeric>

namespace peptail {
namespace {

constexpr int grid_size = 400;
/// The share of right hits that are taken to look like chance ones, which bounds how much one property can cost.
constexpr double stray_share = 0.05;

std::vector<double> sorted_values(std::span<const double> values, std::span<const Confidence> confidences,
                                  Confidence wanted) {
    std::vector<double> chosen;
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (confidences[i] == wanted && !std::isnan(values[i])) {
            chosen.push_back(values[i]);
        }
    }
    std::ranges::sort(chosen);
    return chosen;
}

/// The shares of the grid's cells, smoothed by Silverman's rule.
std::array<double, grid_size> density(std::span<const double> sorted, const auto& cell_of) {
    std::array<double, grid_size> counts{};
    for (const double value : sorted) {
        counts[cell_of(value)] += 1 / static_cast<double>(sorted.size());
    }
    const double quartiles = cell_of(sorted[sorted.size() * 3 / 4]) - cell_of(sorted[sorted.size() / 4]);
    const double width = std::max(1.0, quartiles * std::pow(static_cast<double>(sorted.size()), -0.2));
    std::array<double, grid_size> kernel{};
    for (int distance = 0; distance < grid_size; ++distance) {
        kernel[distance] = std::exp(-std::pow(distance / width, 2) / 2) / (2.5066 * width);
    }
    std::array<double, grid_size> smooth{};
    for (int to = 0; to < grid_size; ++to) {
        for (int from = 0; from < grid_size; ++from) {
            smooth[to] += counts[from] * kernel[std::abs(to - from)];
        }
    }
    return smooth;
}

} // namespace

std::vector<double> categorical_log_odds(std::span<const double> values, std::span<const Confidence> confidences) {
    constexpr double prior_hits = 10; // Spread as the chance hits are, so that a rare category says little
    const auto confident = sorted_values(values, confidences, Confidence::confident);
    const auto chance = sorted_values(values, confidences, Confidence::chance);
    std::vector<double> odds(values.size());
    std::map<double, double> known;
    for (std::size_t i = 0; confident.size() >= fewest_confident_hits && i < values.size(); ++i) {
        const auto [entry, is_new] = known.try_emplace(values[i]);
        if (is_new) {
            const auto count = [&](const auto& sorted) {
                return static_cast<double>(std::ranges::equal_range(sorted, values[i]).size());
            };
            const double by_chance = (count(chance) + 1) / static_cast<double>(chance.size() + 1);
            entry->second = std::log((count(confident) / by_chance + prior_hits) /
                                     (static_cast<double>(confident.size()) + prior_hits));
        }
        odds[i] = entry->second;
    }
    return odds;
}

std::vector<double> continuous_log_odds(std::span<const double> values, std::span<const Confidence> confidences) {
    const auto confident = sorted_values(values, confidences, Confidence::confident);
    const auto chance = sorted_values(values, confidences, Confidence::chance);
    std::vector<double> odds(values.size());
    if (std::min(confident.size(), chance.size()) < fewest_confident_hits) {
        return odds;
    }
    const double low = std::min(confident[confident.size() / 100], chance[chance.size() / 200]);
    const double high =
        std::max(confident.rbegin()[std::ssize(confident) / 100], chance.rbegin()[std::ssize(chance) / 200]);
    const auto cell_of = [&](double value) {
        return static_cast<int>(
            std::clamp((value - low) / std::max(high - low, 1e-12) * grid_size, 0.0, grid_size - 1.0));
    };
    const auto right = density(confident, cell_of);
    const auto wrong = density(chance, cell_of);
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (!std::isnan(values[i])) {
            const int cell = cell_of(values[i]);
            odds[i] = std::log(std::lerp(right[cell] / (wrong[cell] + 0.02 / grid_size), 1.0, stray_share));
        }
    }
    return odds;
}

} // namespace peptail
