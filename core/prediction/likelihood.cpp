#include "core/prediction/likelihood.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <utility>

namespace peptail {
namespace {

constexpr int most_rounds = 10;

std::vector<Emission> possible_emissions(std::span<const Peak> theoretical, std::span<const Peak> observed,
                                         const EmissionModel& model, Tolerance tolerance) {
    const double range = std::max(observed.back().mz - observed.front().mz, 100.0); // r
    const double normaliser =
        model.sigma * std::sqrt(2 * std::numbers::pi) * std::erf(1 / (model.sigma * std::numbers::sqrt2));
    std::vector<Emission> pairs;
    pairs.reserve(theoretical.size());
    const double ln_density_at_1 = std::log(range / (tolerance.at(1) * normaliser));
    std::uint32_t first = 0;
    for (std::uint32_t i = 0; i < theoretical.size(); ++i) {
        const double reach = tolerance.at(theoretical[i].mz);
        while (first < observed.size() && observed[first].mz < theoretical[i].mz - reach) {
            ++first;
        }
        for (auto j = first; j < observed.size() && observed[j].mz <= theoretical[i].mz + reach; ++j) {
            const double error = (observed[j].mz - theoretical[i].mz) / reach;
            const double z = (error - model.offset) / model.sigma;
            const double ln_density = ln_density_at_1 - (tolerance.ppm ? std::log(theoretical[i].mz) : 0);
            const double gain = model.beta * theoretical[i].intensity + ln_density - z * z / 2 +
                                model.ln_ratios[model.bin_of(observed[j].intensity)];
            pairs.push_back({i, j, error, gain});
        }
    }
    return pairs;
}

/// A sum of logarithms of factors over 1, for which few need be taken.
class LogOfProduct {
public:
    void multiply(double factor) {
        product_ *= factor;
        if (product_ > 1e100) {
            sum_ += std::log(std::exchange(product_, 1));
        }
    }
    double value() const { return sum_ + std::log(product_); }

private:
    double sum_ = 0;
    double product_ = 1;
};

/// The μ at which the peaks, whose odds are e^μ × `odds`, are expected to emit `count`.
double best_mu(std::span<const double> odds, double count, double mu) {
    for (int step = 0; step < 30; ++step) {
        const double scale = std::exp(mu);
        double expected = 0;
        double variance = 0;
        for (const double peak_odds : odds) {
            const double absent = 1 / (1 + scale * peak_odds);
            expected += 1 - absent;
            variance += absent * (1 - absent);
        }
        const double change = std::clamp((count - expected) / std::max(variance, 1e-9), -2.0, 2.0);
        mu += change;
        if (std::abs(change) < 0.01) {
            break;
        }
    }
    return mu;
}

} // namespace

std::size_t EmissionModel::bin_of(double intensity) const {
    return std::ranges::count_if(edges, [intensity](double edge) { return intensity > edge; });
}

// The cost of an error is convex, so some best assignment has no two emissions that cross. That makes it the
// heaviest chain of pairs that rise in both peaks.
std::vector<Emission> best_configuration(std::span<const Emission> pairs, double bonus) {
    struct Chain {
        double sum = 0;
        std::size_t previous = 0; ///< An index into `chains`, where 0 is the empty chain
        std::size_t best_so_far = 0;
    };
    std::vector<Chain> chains(pairs.size() + 1);
    std::size_t group_start = 0;
    std::uint32_t last_observed = 0;
    for (std::size_t p = 0; p < pairs.size(); ++p) {
        if (p > 0 && pairs[p].theoretical != pairs[p - 1].theoretical && pairs[p].observed > last_observed) {
            group_start = p; // No earlier pair shares a peak with this or a later one.
        }
        last_observed = std::max(last_observed, pairs[p].observed);
        std::size_t previous = chains[group_start].best_so_far;
        for (auto q = group_start; q < p; ++q) {
            if (pairs[q].theoretical < pairs[p].theoretical && pairs[q].observed < pairs[p].observed &&
                chains[q + 1].sum > chains[previous].sum) {
                previous = q + 1;
            }
        }
        const double sum = chains[previous].sum + pairs[p].gain + bonus;
        const std::size_t best = chains[p].best_so_far;
        chains[p + 1] = {sum, previous, sum > chains[best].sum ? p + 1 : best};
    }
    std::vector<Emission> chosen;
    chosen.reserve(pairs.size());
    for (auto link = chains.back().best_so_far; link != 0; link = chains[link].previous) {
        chosen.push_back(pairs[link - 1]);
    }
    return chosen;
}

LikelihoodMatch match_likelihood(std::span<const Peak> theoretical, std::span<const Peak> observed,
                                 const EmissionModel& model, Tolerance tolerance) {
    LikelihoodMatch best{.mu = model.mu};
    if (observed.empty()) {
        return best;
    }
    const auto pairs = possible_emissions(theoretical, observed, model, tolerance);
    std::vector<double> odds(theoretical.size());
    std::ranges::transform(theoretical, odds.begin(), [&](const Peak& peak) {
        return std::exp(std::min(static_cast<float>(model.beta * peak.intensity), 80.0F));
    });
    const auto peaks = static_cast<double>(observed.size());
    double mu = model.mu;
    double count = static_cast<double>(std::min(pairs.size(), observed.size()));
    for (int round = 0; round < most_rounds; ++round) {
        // (m − k)!/m! of Eq. 2.2 costs one more emission 1/(m − k + 1).
        auto emissions = best_configuration(pairs, mu - std::log(peaks - count + 1));
        if (emissions.empty() || (round > 0 && static_cast<double>(emissions.size()) == count)) {
            break;
        }
        count = static_cast<double>(emissions.size());
        mu = best_mu(odds, std::min(count, static_cast<double>(odds.size()) - 0.1), mu);
        double score = 0;
        LogOfProduct cost;
        for (double left = peaks; const auto& emission : emissions) {
            score += emission.gain + mu;
            cost.multiply(left--);
        }
        for (const double scale = std::exp(mu); const double peak_odds : odds) {
            cost.multiply(1 + scale * peak_odds);
        }
        score -= cost.value();
        if (score > best.score) {
            best = {score, mu, std::move(emissions)};
        }
    }
    return best;
}

std::vector<double> posterior_probabilities(std::span<const double> scores) {
    std::vector<double> shares(scores.size());
    const double top = scores.empty() ? 0 : std::ranges::max(scores);
    std::ranges::transform(scores, shares.begin(), [top](double score) { return std::exp(score - top); });
    const double total = std::reduce(shares.begin(), shares.end());
    std::ranges::transform(shares, shares.begin(), [total](double share) { return share / total; });
    return shares;
}

} // namespace peptail
