#pragma once

#include "core/statistics/evd/gumbel.h"
#include "core/statistics/evd/random_peptides.h"
#include "core/statistics/null_model.h"

namespace peptail {

/// The extreme-value null model of Alves and Yu (2016), for any score: a Gumbel distribution fitted to the best of
/// every 1,000 random peptides.
class EvdNull : public NullModel {
public:
    explicit EvdNull(RandomPeptides peptides) : peptides_(std::move(peptides)) {}

    void fit(const NullSample& sample) override;
    double ln_p(const NullSample& sample, const ScoredCandidate& candidate) const override;
    NullSummary summary(const NullSample& sample, const ScoredCandidate& candidate) const override;
    ScoreDistribution distribution(const NullSample& sample) const override;

    /// Of the last fit.
    std::span<const float> random_scores() const { return scores_; }
    const Gumbel& gumbel() const { return gumbel_; }

private:
    double ln_tail(double score) const;

    RandomPeptides peptides_;
    std::vector<float> scores_;
    Gumbel gumbel_;
};

} // namespace peptail
