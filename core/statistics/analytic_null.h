#pragma once

#include "core/statistics/null_model.h"

namespace peptail {

/// For a score that is itself −log₁₀ P under the score's own model, as MassMatrix's pp and pp2 are.
class AnalyticNull : public NullModel {
public:
    void fit(const NullSample& /*sample*/) override {}
    double ln_p(const NullSample& sample, const ScoredCandidate& candidate) const override;
    NullSummary summary(const NullSample& /*sample*/, const ScoredCandidate& /*candidate*/) const override {
        return {"analytic"};
    }
    ScoreDistribution distribution(const NullSample& sample) const override;
};

} // namespace peptail
