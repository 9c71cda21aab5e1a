#include "core/statistics/histogram.h"

#include <algorithm>

namespace peptail {

std::size_t Histogram::mode() const {
    std::size_t best = 0;
    std::size_t best_height = 0;
    for (std::size_t bin = 0; bin < counts.size(); ++bin) {
        const auto left = counts[bin == 0 ? 0 : bin - 1];
        const auto right = counts[std::min(bin + 1, counts.size() - 1)];
        const std::size_t height = left + 2 * std::size_t{counts[bin]} + right;
        if (height > best_height) {
            best = bin;
            best_height = height;
        }
    }
    return best;
}

BinRange Histogram::populated_from(std::size_t first) const {
    BinRange bins{first, first};
    while (bins.last < counts.size() && counts[bins.last] > 0) {
        ++bins.last;
    }
    return bins;
}

std::vector<double> Histogram::ln_densities(BinRange bins) const {
    std::vector<double> values;
    for (auto bin = bins.first; bin < bins.last; ++bin) {
        values.push_back(std::log(density(bin)));
    }
    return values;
}

Histogram make_histogram(std::span<const ScoredCandidate> scored, double origin, double width) {
    Histogram histogram{origin, width, scored.size(), {}};
    for (const auto& candidate : scored) {
        const auto bin = static_cast<std::size_t>(std::max(0.0, (candidate.score - origin) / width));
        if (bin >= histogram.counts.size()) {
            histogram.counts.resize(bin + 1);
        }
        ++histogram.counts[bin];
    }
    return histogram;
}

Histogram make_histogram(std::span<const ScoredCandidate> scored) {
    if (scored.empty()) {
        return {};
    }
    double sum = 0;
    double squares = 0;
    float lowest = scored.front().score;
    for (const auto& candidate : scored) {
        sum += candidate.score;
        squares += static_cast<double>(candidate.score) * candidate.score;
        lowest = std::min(lowest, candidate.score);
    }
    const auto count = static_cast<double>(scored.size());
    const double deviation = std::sqrt(std::max(0.0, squares / count - std::pow(sum / count, 2)));
    // Scott's rule, but no finer than the paper's Table 3, which has about six bins to a standard deviation.
    const double width = deviation > 1e-6 ? deviation * std::max(3.49 / std::cbrt(count), 1 / 6.0) : 1;
    return make_histogram(scored, lowest, width);
}

} // namespace peptail
