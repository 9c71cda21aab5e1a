#pragma once

#include "core/scoring/evidence_table.h"
#include "core/scoring/kernels/score_kernels.h"
#include "core/scoring/scorer.h"
#include "core/scoring/site_evidence.h"
#include "core/spectra/tolerance.h"

#include <vector>

namespace peptail {

/// SEQUEST's cross-correlation in its fast form, as Comet defines it. docs/methods.md has the steps.
class XcorrScorer : public Scorer {
public:
    XcorrScorer(Tolerance fragment_tolerance, Tolerance precursor_tolerance);

    MassGrid grid() const override { return MassGrid::exact(); }
    void prepare(std::span<const Peak> peaks, const Precursor& precursor) override;
    void score(const LadderBlock& block, BlockScores& scores) const override;
    /// What score() gives, but from the peaks and not from a table of all bins, which for a few peptides is quicker.
    double evaluate(const Peptide& peptide) const;

    /// Nearly XCorr: a bin that two ions share counts twice, and at high resolution the background is left out.
    const SiteEvidence* site_evidence() const override;

private:
    struct Bin {
        std::int32_t number;
        float value;
    };

    std::vector<Bin> normalised_bins(std::span<const Peak> peaks, double singly_protonated, std::int32_t size) const;
    std::span<const float> table() const;
    void fold() const;

    Tolerance fragment_tolerance_;
    Tolerance precursor_tolerance_;
    bool flanks_;
    double width_;
    double offset_;
    std::vector<IonBinning> ions_;
    std::vector<Bin> bins_;
    std::vector<float> pattern_;  ///< What a bin of value 1 adds to those around it
    std::int32_t size_ = 0;       ///< In bins
    mutable EvidenceTable table_; ///< Filled when first asked for
    mutable bool tabulated_ = false;
    double neutral_mass_ = 0;
    mutable SiteEvidence evidence_; ///< Folded when first asked for
    mutable bool folded_ = false;
};

} // namespace peptail
