#pragma once

#include "core/scoring/rank_odds.h"

#include <array>

namespace peptail {

/// Weighs the isomers of a peptide against one spectrum, by the rank score's log-odds. Isomers share most of their
/// ions, and each could claim a peak that another ion explains already. So here a peak counts once, for its best
/// reading.
class IsomerEvidence {
public:
    IsomerEvidence(const RankModel& model, Tolerance fragment_tolerance);

    void prepare(std::span<const Peak> peaks, const Precursor& precursor);
    /// Up to a constant that all isomers share.
    double ln_likelihood(const Peptide& peptide) const;

private:
    struct Reading {
        std::int32_t first;
        std::int32_t last;
        float value;
        std::uint8_t peak;
        bool is_main_ion;
    };
    using Claims = std::array<float, most_ranked_peaks>;

    /// Lets a prefix or a suffix of `cells` claim its peaks. With a `cost`, it stands for an ion after a loss.
    void claim(bool on_prefix, std::int32_t cells, float cost, Claims& claims) const;

    Tolerance tolerance_;
    MassGrid grid_;
    RankOdds odds_;
    bool by_collision_ = true;
    std::vector<PeakReading> scratch_;
    std::array<std::vector<Reading>, 2> readings_; ///< Of suffixes and of prefixes, by their last cell
    std::int32_t widest_ = 0;
};

} // namespace peptail
