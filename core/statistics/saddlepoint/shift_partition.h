#pragma once

#include "core/statistics/saddlepoint/partition_kernels.h"

namespace peptail {

/// Z(θ) for an open search: the sum of exp(θ × score) over a database's peptides and their residues, each residue
/// bearing the shift that brings its peptide to the precursor's mass.
///
/// The shift is free, so the chain before that residue and the chain after it are independent:
/// Z = Σ F(x) B(y) w(total − x − y). F and B are the partitions of the chains that end at each mass, and w counts the
/// peptides that can fill the gap. w is smooth, so that sum is taken over coarse bins.
class ShiftPartition {
public:
    /// `total` is the precursor's residues, in cells. The candidates are those of the index within `masses`.
    ShiftPartition(const SiteEvidence& evidence, std::int32_t total, const RandomChains& chains,
                   const PeptideIndex& index, MassRange masses);

    /// Z(0) is the expected number of pairs of a peptide and a site.
    ThetaValues operator()(const ThetaValues& thetas) const;
    float largest_evidence() const { return largest_evidence_; }

private:
    using Binned = std::vector<ThetaValues>;

    /// F or B, less the empty chain.
    Binned sparse_ends(const LinkedSites& linked, std::span<const ChainStep> start, const ThetaValues& thetas) const;
    Binned dense_ends(bool from_n_terminus, const ThetaValues& thetas) const;
    /// w, by the bin of x + y.
    std::vector<double> gap_weights(std::span<const double> peptides, std::span<const ChainStep> residues,
                                    double lightest) const;
    double bin_of(std::int32_t cells) const;
    /// The chance of a step of each number of bins.
    std::vector<double> binned(std::span<const ChainStep> steps) const;

    const ChainModel& model_;
    const ChainTables* tables_ = nullptr; ///< Null on the nominal grid
    double unit_;
    std::int32_t total_;
    std::size_t bins_;
    std::vector<float> fold_;
    LinkedSites forward_;
    LinkedSites backward_;
    std::vector<double> inner_steps_;
    std::vector<double> first_gap_;
    std::vector<double> inner_gap_;
    std::vector<double> last_gap_;
    float largest_evidence_ = 0;
};

} // namespace peptail
