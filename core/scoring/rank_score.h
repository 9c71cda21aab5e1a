#pragma once

#include "core/scoring/peak_weigher.h"
#include "core/scoring/scorer.h"
#include "core/scoring/site_evidence.h"

namespace peptail {

/// The default score: the log-odds, summed over cleavage sites, that the peaks at a site are its ions.
class RankScorer : public Scorer {
public:
    RankScorer(const RankModel& model, Tolerance fragment_tolerance);
    /// `losses` are those of the searched modifications. A spectrum whose precursor shows one is read with it, for all
    /// peptides alike, so the score stays a sum over sites.
    RankScorer(const RankModel& model, Tolerance fragment_tolerance, std::vector<double> losses);

    MassGrid grid() const override { return site_grid(tolerance_); }
    void prepare(std::span<const Peak> peaks, const Precursor& precursor) override;
    void score(const LadderBlock& block, BlockScores& scores) const override { evidence_.score(block, scores); }
    const SiteEvidence* site_evidence() const override { return &evidence_; }

private:
    Tolerance tolerance_;
    PeakWeigher weigher_;
    std::vector<double> losses_;
    std::vector<EvidenceWindow> windows_;
    SiteEvidence evidence_;
};

} // namespace peptail
