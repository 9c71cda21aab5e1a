#pragma once

#include "core/spectra/tolerance.h"
#include "core/statistics/null_model.h"
#include "core/statistics/saddlepoint/random_chains.h"
#include "core/statistics/saddlepoint/saddlepoint_tail.h"

namespace peptail {

/// The default null model, for a score that is a sum over cleavage sites: its distribution over all peptides of
/// the candidates' masses, computed and not fitted. It needs no histogram, so three candidates are enough.
class SaddlepointNull : public NullModel {
public:
    /// `chains` must be on the grid of the scorer's site evidence.
    SaddlepointNull(const RandomChains& chains, Tolerance fragment_tolerance)
        : chains_(chains), fragment_tolerance_(fragment_tolerance) {}

    void fit(const NullSample& sample) override;
    double ln_p(const NullSample& sample, const ScoredCandidate& candidate) const override;
    NullSummary summary(const NullSample& /*sample*/, const ScoredCandidate& /*candidate*/) const override {
        return {"saddlepoint"};
    }
    ScoreDistribution distribution(const NullSample& sample) const override;

private:
    /// The part of the candidates that has about one mass.
    struct Component {
        double ln_share;
        SaddlepointTail tail;
        /// Up to its best candidate's score, the tail is at least the chance of that very peptide.
        double best_score = -std::numeric_limits<double>::infinity();
        double ln_best_chance = 0;
    };

    std::vector<Component> mixture(const NullSample& sample, std::span<const ScoredCandidate> scored,
                                   std::size_t most_components) const;
    static double ln_tail(std::span<const Component> components, double score);

    const RandomChains& chains_;
    Tolerance fragment_tolerance_;
    std::vector<Component> components_;
};

} // namespace peptail
