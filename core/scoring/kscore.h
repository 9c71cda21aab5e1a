#pragma once

#include "core/scoring/ion_matching.h"

namespace peptail {

/// The K-score of MacLean and others (2006): a dot product on bins of 1 Da, whatever the fragment tolerance.
class KscoreScorer : public Scorer {
public:
    MassGrid grid() const override { return MassGrid::exact(); }
    void prepare(std::span<const Peak> peaks, const Precursor& precursor) override;
    void score(const LadderBlock& block, BlockScores& scores) const override;

private:
    std::vector<IonBinning> ions_;
    std::vector<float> bins_; ///< The first two and last two are zero
    /// For each bin, 2 × the number of the last peptide that took half of it, or 1 more if it took the whole.
    mutable std::vector<std::uint64_t> taken_;
    mutable std::uint64_t peptides_ = 0;
};

} // namespace peptail
