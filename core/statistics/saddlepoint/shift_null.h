#pragma once

#include "core/statistics/null_model.h"
#include "core/statistics/saddlepoint/random_chains.h"
#include "core/statistics/saddlepoint/saddlepoint_tail.h"

namespace peptail {

/// The saddlepoint null of an open search. A trial is a peptide with the shift on one of its residues.
class ShiftNull : public NullModel {
public:
    explicit ShiftNull(const RandomChains& chains) : chains_(chains) {}

    /// Before fit(): the neutral mass that the shift must bring a peptide to, and the masses of the candidates.
    void aim(double mass, MassRange candidates) {
        mass_ = mass;
        candidates_ = candidates;
    }
    /// That mass less water, in cells.
    std::int32_t total() const;
    /// How many trials there are, as the model expects of the database.
    double trials() const { return trials_; }

    void fit(const NullSample& sample) override;
    double ln_p(const NullSample& /*sample*/, const ScoredCandidate& candidate) const override {
        return std::min(tail_.ln_tail(candidate.score), 0.0);
    }
    NullSummary summary(const NullSample& /*sample*/, const ScoredCandidate& /*candidate*/) const override {
        return {"saddlepoint"};
    }
    /// Of an even sample of the candidates, with the shift on each residue.
    ScoreDistribution distribution(const NullSample& sample) const override;

private:
    const RandomChains& chains_;
    double mass_ = 0;
    MassRange candidates_;
    double trials_ = 0;
    SaddlepointTail tail_{{}};
};

} // namespace peptail
