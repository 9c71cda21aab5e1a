#pragma once

#include "core/scoring/evidence_table.h"
#include "core/scoring/kernels/score_kernels.h"
#include "core/scoring/scorer.h"
#include "core/spectra/tolerance.h"

#include <vector>

namespace peptail {

struct RscoreOptions {
    bool weighted = true;        ///< w = exp(−|Δm|); otherwise 1
    double intensity_cutoff = 1; ///< I_c
};

/// The peak processing of RAId_DbS's appendix, after centroiding: removes the precursor's clusters, keeps the
/// strongest peaks of each neighbourhood, and divides by the cut-off.
std::vector<Peak> filter_raid_peaks(std::span<const Peak> peaks, const Precursor& precursor, Tolerance tolerance,
                                    double intensity_cutoff);

/// RAId_DbS's Eq. 1: the mean over a peptide's ions of w × ln I. At low resolution an ion reaches the paper's ±1 Da,
/// however tight the fragment tolerance: the weights already discount a distant peak.
class RscoreScorer : public Scorer {
public:
    RscoreScorer(Tolerance fragment_tolerance, RscoreOptions options);

    MassGrid grid() const override { return MassGrid::exact(); }
    void prepare(std::span<const Peak> peaks, const Precursor& precursor) override;
    void score(const LadderBlock& block, BlockScores& scores) const override;

    /// The c of Eq. 2: the sum of w over the ions that have a peak.
    void weighted_counts(const LadderBlock& block, BlockScores& counts) const;
    /// The T of Eq. 1 for a peptide of this length.
    int ion_count(int length) const { return (length - 1) * static_cast<int>(ions_.size()); }

    /// The terms of Eq. 1 that one cleavage adds, given its prefix and suffix in cells.
    float site_term(double prefix, double suffix) const;
    bool low_resolution() const { return is_low_resolution(tolerance_); }
    /// The spectrum as filtered.
    const std::vector<Peak>& peaks() const { return peaks_; }

private:
    Tolerance tolerance_;
    RscoreOptions options_;
    double bin_width_;
    std::vector<IonBinning> ions_;
    std::vector<Peak> peaks_;
    EvidenceTable terms_;
    EvidenceTable weights_;
};

} // namespace peptail
