#include "core/quantification/time_alignment.h"

#include "core/quantification/medians.h"
#include "core/support/even_sample.h"

#include <cmath>
#include <limits>
#include <tuple>

namespace peptail {
namespace {

constexpr std::size_t fewest_pairs = 4;
constexpr std::size_t most_pairs = 5000;
constexpr std::size_t fewest_neighbours = 8;
constexpr std::size_t most_neighbours = 500;

/// The shift at one time, by a line through the pairs around it. It starts level at their median, and each round
/// weighs the outliers down (Cleveland, 1979).
double local_shift(std::span<const TimePair> pairs, double at) {
    constexpr int rounds = 3;
    std::vector<double> residuals(pairs.size());
    std::ranges::transform(pairs, residuals.begin(), [](TimePair pair) { return pair.to - pair.from; });
    double shift = median_in_place(residuals);
    double slope = 0;
    const double reach = 1.2 * std::max(at - pairs.front().from, pairs.back().from - at) + 1e-6;
    const auto residual_of = [&](TimePair pair) { return pair.to - pair.from - shift - slope * (pair.from - at); };
    for (int round = 0; round < rounds && pairs.size() >= fewest_neighbours; ++round) {
        std::ranges::transform(pairs, residuals.begin(), [&](TimePair pair) { return std::abs(residual_of(pair)); });
        const double outlying = 6 * median_in_place(residuals) + 1e-3;
        double weights = 0;
        double x_sum = 0;
        double y_sum = 0;
        double xx_sum = 0;
        double xy_sum = 0;
        for (const auto pair : pairs) {
            const double x = pair.from - at;
            const double y = pair.to - pair.from;
            const double distance = std::abs(x) / reach;
            const double nearness = 1 - distance * distance * distance;
            const double fit = std::max(0.0, 1 - std::pow(residual_of(pair) / outlying, 2));
            const double weight = nearness * nearness * nearness * fit * fit;
            weights += weight;
            x_sum += weight * x;
            y_sum += weight * y;
            xx_sum += weight * x * x;
            xy_sum += weight * x * y;
        }
        const double spread = xx_sum - x_sum * x_sum / weights;
        slope = spread > 1e-6 ? (xy_sum - x_sum * y_sum / weights) / spread : 0;
        shift = (y_sum - slope * x_sum) / weights;
    }
    return shift;
}

} // namespace

TimeAlignment::TimeAlignment(std::span<const TimePair> pairs, std::size_t neighbours) {
    neighbours = std::min(neighbours, pairs.size());
    const std::size_t steps = 4 * pairs.size() / neighbours;
    for (std::size_t step = 0; step <= steps; ++step) {
        const std::size_t middle = step * (pairs.size() - 1) / steps;
        const std::size_t first = std::min(middle - std::min(middle, neighbours / 2), pairs.size() - neighbours);
        const double at = pairs[middle].from;
        if (knots_.empty() || at > knots_.back().from) {
            knots_.push_back({at, at + local_shift(pairs.subspan(first, neighbours), at)});
        }
    }
}

std::optional<TimeAlignment> TimeAlignment::fit(std::vector<TimePair> pairs) {
    constexpr std::size_t folds = 5;
    if (pairs.size() < fewest_pairs) {
        return std::nullopt;
    }
    std::ranges::sort(pairs, {}, [](TimePair pair) { return std::tuple(pair.from, pair.to); });
    std::vector<TimePair> sample;
    std::ranges::transform(even_positions(pairs.size(), most_pairs), std::back_inserter(sample),
                           [&](std::size_t i) { return pairs[i]; });

    std::size_t best_neighbours = 0;
    double least_loss = std::numeric_limits<double>::max();
    double its_error = 0;
    for (auto neighbours = fewest_neighbours; neighbours <= most_neighbours; neighbours += neighbours * 2 / 3) {
        std::vector<double> errors;
        for (std::size_t fold = 0; fold < folds; ++fold) {
            std::vector<TimePair> others;
            for (std::size_t i = 0; i < sample.size(); ++i) {
                if (i % folds != fold) {
                    others.push_back(sample[i]);
                }
            }
            const TimeAlignment trained(others, neighbours);
            for (auto i = fold; i < sample.size(); i += folds) {
                errors.push_back(std::abs(trained(sample[i].from) - sample[i].to));
            }
        }
        double loss = 0; // Logarithmic, so that a few wrong identifications do not decide
        for (const double error : errors) {
            loss += std::log1p(error);
        }
        if (loss <= least_loss) {
            std::tie(best_neighbours, least_loss, its_error) = std::tuple(neighbours, loss, median_in_place(errors));
        }
        if (neighbours >= sample.size()) {
            break;
        }
    }
    TimeAlignment alignment(sample, best_neighbours);
    alignment.error_seconds_ = its_error;
    return alignment;
}

double TimeAlignment::operator()(double seconds) const {
    const auto later = std::ranges::upper_bound(knots_, seconds, {}, &TimePair::from);
    if (later == knots_.begin() || later == knots_.end()) {
        const TimePair nearest = later == knots_.begin() ? knots_.front() : knots_.back();
        return seconds + nearest.to - nearest.from;
    }
    const TimePair earlier = *(later - 1);
    return std::lerp(earlier.to, later->to, (seconds - earlier.from) / (later->from - earlier.from));
}

} // namespace peptail
