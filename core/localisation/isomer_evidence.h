#pragma once

#include "core/scoring/peak_weigher.h"

#include <array>
#include <map>
#include <string>
#include <tuple>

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
    using Claims = std::array<float, most_ranked_peaks>;

    /// Lets a prefix or a suffix of `cells` claim its peaks. With a `cost`, it stands for an ion after a loss.
    void claim(bool on_prefix, std::int32_t cells, float cost, Claims& claims) const;

    /// In cells.
    const std::vector<std::int32_t>& losses_of(const PlacedModification& modification, char letter) const;

    Tolerance tolerance_;
    MassGrid grid_;
    PeakWeigher weigher_;
    bool by_collision_ = true;
    int bucket_shift_;                     ///< A bucket has the readings whose last cells agree but for so many bits
    std::vector<WeighedReading> readings_; ///< From 1 on
    std::vector<std::uint32_t> earlier_;   ///< For each, the one before it in its bucket, or 0
    std::array<std::vector<std::uint32_t>, 2> latest_; ///< For each bucket of suffixes and of prefixes
    std::int32_t widest_ = 0;
    mutable std::map<std::tuple<char, double, std::string>, std::vector<std::int32_t>> losses_;
};

} // namespace peptail
