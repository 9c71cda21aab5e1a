#include "core/statistics/evd/evd_null.h"

#include "core/support/messages.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace peptail {

void EvdNull::fit(const NullSample& sample) {
    // From the spectrum alone, so that neither its index in the run nor the thread changes the draw.
    Random random(mix_bits(std::bit_cast<std::uint64_t>(sample.precursor.mz)) + sample.precursor.charge);
    peptides_.compose(sample, random);
    peptides_.score(sample.scorer, random, scores_);
    gumbel_ = fit_gumbel_to_bins(scores_, random);
}

// E = k exp(−λ(s − u)) with k = candidates / bin size, and the search multiplies by the candidates.
double EvdNull::ln_tail(double score) const {
    const double bin_size = static_cast<double>(scores_.size()) / gumbel_bins;
    return gumbel_.lambda > 0 ? std::min(0.0, -gumbel_.lambda * (score - gumbel_.location) - std::log(bin_size)) : 0;
}

double EvdNull::ln_p(const NullSample& /*sample*/, const ScoredCandidate& candidate) const {
    return ln_tail(candidate.score);
}

NullSummary EvdNull::summary(const NullSample& /*sample*/, const ScoredCandidate& /*candidate*/) const {
    return {.name = "evd", .goodness = gumbel_.goodness, .poor_fit = gumbel_.goodness < least_gumbel_goodness};
}

ScoreDistribution EvdNull::distribution(const NullSample& /*sample*/) const {
    std::vector<ScoredCandidate> scored(scores_.size());
    std::ranges::transform(scores_, scored.begin(), [](float score) { return ScoredCandidate{.score = score}; });
    const auto [lambda, location, goodness] = gumbel_;
    ScoreDistribution result{.population = Message::tr("{} random peptides of the candidates' masses", scored.size()),
                             .method = goodness < least_gumbel_goodness
                                           ? Message::tr("the tail of the Gumbel fit to their maxima, λ = {:.3g}, u = "
                                                         "{:.3g}. Its goodness is {:.3f}, which fails the {} rule",
                                                         lambda, location, goodness, least_gumbel_goodness)
                                           : Message::tr("the tail of the Gumbel fit to their maxima, λ = {:.3g}, u = "
                                                         "{:.3g}. Its goodness is {:.3f}, which passes the {} rule",
                                                         lambda, location, goodness, least_gumbel_goodness),
                             .histogram = make_histogram(scored),
                             .fitted_parameters = 2};
    if (gumbel_.lambda > 0) {
        // The maxima say nothing of the scores below about the best 1%.
        const double start = gumbel_.location - std::log(10) / gumbel_.lambda;
        result.model_exponential_tail(start, [this](double score) { return ln_tail(score); }, gumbel_.lambda);
    }
    return result;
}

} // namespace peptail
