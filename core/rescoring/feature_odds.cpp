#include "core/rescoring/feature_odds.h"

#include "core/support/sorting.h"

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
    sort_keys(chosen);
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
    struct Category {
        double confident = 0;
        double chance = 0;
        double odds = 0;
    };
    std::map<double, Category> categories;
    Category all;
    for (std::size_t i = 0; i < values.size(); ++i) {
        for (auto* category : {&all, &categories[values[i]]}) {
            category->confident += confidences[i] == Confidence::confident ? 1 : 0;
            category->chance += confidences[i] == Confidence::chance ? 1 : 0;
        }
    }
    for (auto& [value, category] : categories) {
        const double by_chance = (category.chance + 1) / (all.chance + 1);
        category.odds = std::log((category.confident / by_chance + prior_hits) / (all.confident + prior_hits));
    }
    std::vector<double> odds(values.size());
    if (all.confident >= fewest_confident_hits) {
        std::ranges::transform(values, odds.begin(), [&](double value) { return categories[value].odds; });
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
    std::array<double, grid_size> of_cell{};
    for (int cell = 0; cell < grid_size; ++cell) {
        of_cell[cell] = std::log(std::lerp(right[cell] / (wrong[cell] + 0.02 / grid_size), 1.0, stray_share));
    }
    std::ranges::transform(values, odds.begin(),
                           [&](double value) { return std::isnan(value) ? 0 : of_cell[cell_of(value)]; });
    return odds;
}

} // namespace peptail
