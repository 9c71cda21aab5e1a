#pragma once

#include "core/scoring/ion_matching.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace peptail {

struct MassMatrixScores {
    double descriptive = 0; ///< Eq. 1
    double pp = 0;          ///< Eq. 13: −log₁₀ P of so many matched peaks
    double pp2 = 0;         ///< Eq. 24: −log₁₀ P of so much matched intensity

    bool operator==(const MassMatrixScores&) const = default;
};

/// p₁ of Eq. 4.
inline double precursor_match_chance(double tolerance, double detection_range) {
    return std::min(1.0, 2 * tolerance / detection_range);
}

/// Eq. 38: a pp or pp2 value less this is its confidence level. `peptides` is r.
inline double log10_chance_matches(double peptides, double p1) {
    return std::log10(peptides * p1);
}

/// MassMatrix's three scores, on all of a spectrum's peaks. One of them is the search score.
class MassMatrixScorer : public Scorer {
public:
    using Which = double MassMatrixScores::*;

    explicit MassMatrixScorer(Tolerance fragment_tolerance, Which which = &MassMatrixScores::pp,
                              int min_matched_ions = 3)
        : tolerance_(fragment_tolerance), which_(which), min_matched_ions_(min_matched_ions),
          finder_(fragment_tolerance) {}

    MassGrid grid() const override { return MassGrid::exact(); }
    void prepare(std::span<const Peak> peaks, const Precursor& precursor) override;
    void score(const LadderBlock& block, BlockScores& scores) const override;

    MassMatrixScores evaluate(const Peptide& peptide) const;

private:
    struct Match {
        int ions = 0; ///< m: those within the detection range
        int peaks = 0;
        double intensity = 0; ///< The base peak is 1
        int length = 0;
    };

    Match match(const LadderBlock& block, int lane) const;
    double value(const Match& match, Which which) const;

    Tolerance tolerance_;
    Which which_;
    double min_matched_ions_; ///< The 3 of Eq. 1
    PeakFinder finder_;
    std::vector<IonBinning> ions_;
    double lowest_mz_ = 0; ///< The detection range Π
    double highest_mz_ = 0;
    double total_intensity_ = 0;
    double intensity_variance_ = 0;
    mutable std::vector<std::uint64_t> matched_by_; ///< For each peak, the number of the last peptide that had it
    mutable std::uint64_t peptides_ = 0;
    mutable std::unordered_map<std::int64_t, double> pp_values_; ///< By ions and matched peaks
};

} // namespace peptail
