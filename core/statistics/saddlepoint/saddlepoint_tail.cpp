#include "core/statistics/saddlepoint/saddlepoint_tail.h"

#include "core/support/tails.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <utility>

namespace peptail {
namespace {

/// ln P − (K − θs), from u = θ√K″ and w = √(2(θs − K)). Barndorff-Nielsen's form, Q(w + ln(u/w)/w), is the closer
/// one but runs away on sparse spectra, so it is held within a factor of 2 of the stable exp(K − θs + u²/2) Q(u).
double ln_prefactor(double u, double w) {
    const double first_order = u * u / 2 + ln_normal_tail(u);
    if (w < 1e-3 || u < 1e-3) {
        return first_order;
    }
    const double second_order = w * w / 2 + ln_normal_tail(w + std::log(u / w) / w);
    return std::clamp(second_order, first_order - std::numbers::ln2, first_order + std::numbers::ln2);
}

} // namespace

// Three-point differences keep K′ rising and K″ positive however sharply K turns, which higher orders do not.
SaddlepointTail::SaddlepointTail(std::span<const Cumulant> cumulants) {
    nodes_.reserve(cumulants.size());
    for (std::size_t i = 1; i + 1 < cumulants.size(); ++i) {
        const auto [theta, value] = cumulants[i];
        const double left = theta - cumulants[i - 1].theta;
        const double right = cumulants[i + 1].theta - theta;
        const double left_slope = (value - cumulants[i - 1].value) / left;
        const double variance = 2 * ((cumulants[i + 1].value - value) / right - left_slope) / (left + right);
        const double score = left_slope + variance * left / 2;
        const double exponent = value - theta * score;
        // Near the highest possible score the variance vanishes, and what is left of it is rounding.
        if (variance * left * right > 1e-4 &&
            (nodes_.empty() || (score > nodes_.back().score && exponent < nodes_.back().exponent))) {
            nodes_.push_back({theta, score, exponent,
                              ln_prefactor(theta * std::sqrt(variance), std::sqrt(std::max(0.0, -2 * exponent)))});
        }
    }
    mean_ = nodes_.empty() ? 0 : nodes_.front().score;
}

bool SaddlepointTail::spans(ScoreRange scores) const {
    return !nodes_.empty() && scores.lowest > nodes_.front().score && scores.highest < nodes_.back().score;
}

std::optional<double> SaddlepointTail::theta_amid(ScoreRange scores) const {
    constexpr int most_nodes_between = 2;
    if (!spans(scores)) {
        return std::nullopt;
    }
    const auto below = std::ranges::upper_bound(nodes_, scores.lowest, {}, &Node::score) - 1;
    const auto above = std::ranges::upper_bound(nodes_, scores.highest, {}, &Node::score);
    return above - below > most_nodes_between + 1 ? std::nullopt : std::optional((below->theta + above->theta) / 2);
}

double SaddlepointTail::ln_tail(double score) const {
    if (nodes_.empty() || score <= mean_) {
        return 0;
    }
    const auto above = std::ranges::upper_bound(nodes_, score, {}, &Node::score);
    const Node& low = *(above - 1);
    if (above == nodes_.end()) { // Past the grid, go on along the tangent, which errs on the high side.
        return low.exponent - low.theta * (score - low.score) + low.ln_factor;
    }
    // The exponent's slope in the score is −θ, so a cubic Hermite piece follows it closely.
    const double span = above->score - low.score;
    const double t = (score - low.score) / span;
    const double rise = above->exponent - low.exponent;
    const double low_slope = std::max(-low.theta * span, 3 * rise); // The limits keep it monotone.
    const double high_slope = std::max(-above->theta * span, 3 * rise);
    return low.exponent + t * rise + t * (1 - t) * ((1 - t) * (low_slope - rise) - t * (high_slope - rise)) +
           std::lerp(low.ln_factor, above->ln_factor, t);
}

} // namespace peptail
