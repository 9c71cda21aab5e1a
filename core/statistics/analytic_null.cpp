#include "core/statistics/analytic_null.h"

#include "core/support/messages.h"

#include <numbers>

namespace peptail {

double AnalyticNull::ln_p(const NullSample& /*sample*/, const ScoredCandidate& candidate) const {
    return -std::numbers::ln10 * candidate.score;
}

ScoreDistribution AnalyticNull::distribution(const NullSample& sample) const {
    const auto scored = chance_scores(sample, *this);
    ScoreDistribution result{.population = describe_population(scored.size()),
                             .method = Message::tr("MassMatrix Eq. 28, which holds if the score is a true −log₁₀ P"),
                             .histogram = make_histogram(scored, 0, 0.5)};
    result.model_exponential_tail(0, [](double score) { return -std::numbers::ln10 * score; }, std::numbers::ln10);
    return result;
}

} // namespace peptail
