#pragma once

#include "core/scoring/ion_matching.h"

namespace peptail {

/// X!Tandem's peak conditioning: the 50 strongest peaks that stand apart, scaled to a base peak of 100.
std::vector<Peak> filter_hyperscore_peaks(std::span<const Peak> peaks, const Precursor& precursor);

/// X!Tandem's score: 4 log₁₀(matched intensity × N_b! × N_y!), and 0 if nothing matches.
class HyperscoreScorer : public Scorer {
public:
    explicit HyperscoreScorer(Tolerance fragment_tolerance) : finder_(fragment_tolerance) {}

    MassGrid grid() const override { return MassGrid::exact(); }
    void prepare(std::span<const Peak> peaks, const Precursor& precursor) override;
    void score(const LadderBlock& block, BlockScores& scores) const override;

private:
    PeakFinder finder_;
    std::vector<IonBinning> ions_;
};

} // namespace peptail
