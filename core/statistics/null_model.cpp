#include "core/statistics/null_model.h"

#include "core/support/messages.h"

#include <algorithm>
#include <cmath>

namespace peptail {

void ScoreDistribution::compare_from(std::size_t first, double least_expected) {
    compared = histogram.populated_from(first);
    // A bin that should hold under one score is seen only when it holds too many, which would flatten the slope.
    const double least_density = least_expected / (static_cast<double>(histogram.total) * histogram.width);
    while (compared.size() > 0 && std::exp(ln_model[compared.size() - 1]) < least_density) {
        --compared.last;
    }
    test_goodness();
}

void ScoreDistribution::test_goodness() {
    const auto test = weighted ? weighted_goodness_of_fit : goodness_of_fit;
    goodness = test(histogram.ln_densities(compared), std::span(ln_model).first(compared.size()), fitted_parameters);
}

void ScoreDistribution::model_tail_above(double mean, const std::function<double(double)>& ln_tail) {
    const auto first = std::min(static_cast<std::size_t>(std::max(mean - histogram.origin, 0.0) / histogram.width) + 1,
                                histogram.counts.size());
    for (auto bin = first; bin < histogram.counts.size(); ++bin) {
        const double low = ln_tail(histogram.edge(bin));
        const double share = -std::expm1(ln_tail(histogram.edge(bin + 1)) - low);
        ln_model.push_back(low + std::log(std::max(share, 1e-6) / histogram.width));
    }
    compare_from(first);
}

void ScoreDistribution::model_exponential_tail(double start, const std::function<double(double)>& ln_tail,
                                               double rate) {
    std::size_t first = 0;
    while (first < histogram.counts.size() && histogram.edge(first) < start) {
        ++first;
    }
    for (auto bin = first; bin < histogram.counts.size(); ++bin) {
        ln_model.push_back(ln_tail(histogram.edge(bin)) +
                           std::log(-std::expm1(-rate * histogram.width) / histogram.width));
    }
    compare_from(first);
}

CandidateRange histogram_population(const NullSample& sample) {
    const double mass = sample.precursor.neutral_mass();
    const auto near = sample.ladders.index().between(mass - histogram_reach, mass + histogram_reach);
    return {std::min(near.first, sample.candidates.front().candidate),
            std::max(near.last, sample.candidates.back().candidate + 1)};
}

std::vector<ScoredCandidate> chance_scores(const NullSample& sample, const NullModel& model) {
    constexpr double telling_e_value = 0.05;
    std::vector<ScoredCandidate> scored;
    sample.ladders.score(histogram_population(sample), sample.scorer, scored);
    const auto best = std::ranges::max(sample.candidates, {}, &ScoredCandidate::score);
    const double e_value = std::exp(model.ln_p(sample, best)) * static_cast<double>(scored.size());
    if (scored.size() > 1 && e_value < telling_e_value) {
        std::erase_if(scored, [&](const ScoredCandidate& other) { return other.candidate == best.candidate; });
    }
    return scored;
}

std::string describe_population(std::size_t count) {
    return Message::tr("{} candidates and other peptides within ±{} Da", count, histogram_reach);
}

} // namespace peptail
