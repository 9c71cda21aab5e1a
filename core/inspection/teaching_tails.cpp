#include "core/inspection/teaching_tails.h"

#include "core/support/tails.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace peptail {
namespace {

std::span<const std::uint32_t> chance_counts(const Histogram& histogram) {
    return std::span(histogram.counts).first(histogram.populated_from(histogram.mode()).last);
}

} // namespace

std::optional<double> Curve::at(double place) const {
    if (x.size() < 2 || !(place >= x.front() && place <= x.back())) {
        return std::nullopt;
    }
    const auto next = std::max<std::size_t>(std::ranges::lower_bound(x, place) - x.begin(), 1);
    return std::lerp(y[next - 1], y[next], (place - x[next - 1]) / (x[next] - x[next - 1]));
}

Histogram histogram_of(std::span<const float> values) {
    std::vector<ScoredCandidate> scored(values.size());
    std::ranges::transform(values, scored.begin(), [](float value) { return ScoredCandidate{.score = value}; });
    return make_histogram(scored);
}

double GaussianTail::density(double score) const {
    return std::exp(-std::pow((score - mean) / deviation, 2) / 2) / (deviation * std::sqrt(2 * std::numbers::pi));
}

double GaussianTail::ln_tail(double score) const {
    return ln_normal_tail((score - mean) / deviation);
}

std::optional<GaussianTail> fit_gaussian(const Histogram& histogram) {
    const auto counts = chance_counts(histogram);
    const double total = std::accumulate(counts.begin(), counts.end(), 0.0);
    double mean = 0;
    for (std::size_t bin = 0; bin < counts.size(); ++bin) {
        mean += counts[bin] * histogram.centre(bin) / total;
    }
    double variance = 0;
    for (std::size_t bin = 0; bin < counts.size(); ++bin) {
        variance += counts[bin] * std::pow(histogram.centre(bin) - mean, 2) / total;
    }
    return variance > 1e-12 ? std::optional(GaussianTail{mean, std::sqrt(variance)}) : std::nullopt;
}

double ExponentialTail::density(double score) const {
    return rate * std::exp(ln_p_at_start - rate * (score - start));
}

double ExponentialTail::ln_tail(double score) const {
    return std::min(0.0, ln_p_at_start - rate * (score - start));
}

std::optional<ExponentialTail> fit_exponential(const Histogram& histogram) {
    const auto counts = chance_counts(histogram);
    const auto total = static_cast<double>(histogram.total);
    Curve survival;
    double above = 0;
    for (auto bin = counts.size(); bin-- > 0;) {
        above += counts[bin];
        if (above > total / 5) {
            break;
        }
        survival.add(histogram.edge(bin), std::log(above / total));
    }
    const auto points = static_cast<double>(survival.x.size());
    if (points < 2) {
        return std::nullopt;
    }
    const double x_mean = std::reduce(survival.x.begin(), survival.x.end()) / points;
    const double y_mean = std::reduce(survival.y.begin(), survival.y.end()) / points;
    double squares = 0;
    double products = 0;
    for (std::size_t i = 0; i < survival.x.size(); ++i) {
        squares += std::pow(survival.x[i] - x_mean, 2);
        products += (survival.x[i] - x_mean) * (survival.y[i] - y_mean);
    }
    const double rate = -products / squares;
    return ExponentialTail{survival.x.back(), y_mean - rate * (survival.x.back() - x_mean), rate};
}

Maxima deal_maxima(std::vector<float> scores, std::size_t bin_size) {
    Random(bin_size).shuffle(scores.data(), static_cast<std::uint32_t>(scores.size()));
    std::vector<float> best;
    for (std::size_t first = 0; first + bin_size <= scores.size(); first += bin_size) {
        best.push_back(std::ranges::max(std::span(scores).subspan(first, bin_size)));
    }
    std::ranges::sort(best, std::greater());
    Maxima maxima{bin_size, fit_gumbel(best), histogram_of(best)};
    for (double rank = 1; const float maximum : best) {
        maxima.probability_plot.add(-std::log(-std::log(1 - rank++ / static_cast<double>(best.size() + 1))), maximum);
    }
    if (const auto& fit = maxima.fit; fit.lambda > 0) {
        maxima.density = sample_curve(best.back() - 1 / fit.lambda, best.front() + 1 / fit.lambda, [&](double score) {
            const double reduced = fit.lambda * (score - fit.location);
            return fit.lambda * std::exp(-reduced - std::exp(-reduced));
        });
        maxima.fitted_line = sample_curve(
            maxima.probability_plot.x.back(), maxima.probability_plot.x.front(),
            [&](double reduced) { return fit.location + reduced / fit.lambda; }, 1);
    }
    return maxima;
}

} // namespace peptail
