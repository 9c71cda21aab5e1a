#pragma once

#include "core/scoring/rscore.h"

#include <array>
#include <vector>

namespace peptail {

/// RAId_DbS's filter for peptides with a non-canonical N terminus. It scores all 20⁴ four-residue tags at each
/// terminus, for seven parent masses, and passes a peptide if either of its own tags is among the best.
class TerminalTags {
public:
    static constexpr std::size_t tag_length = 4;
    static constexpr std::size_t kept_tags = 4000; ///< For each terminus; the paper says several thousand

    /// `residues` are the masses of the 20 amino acids, with their fixed modifications.
    TerminalTags(std::vector<FixedMass> residues, Tolerance fragment_tolerance, RscoreOptions options);

    void prepare(std::span<const Peak> peaks, const Precursor& precursor);

    /// For each lane, 1 if the peptide passes and 0 if not.
    void passes(const LadderBlock& block, BlockScores& verdicts);

    /// Eq. 1's sum over the ions of a tag's four cleavages, at the best of the parent masses. `masses` are the tag's
    /// running sums from its terminus.
    float score(bool n_terminal, std::span<const FixedMass> masses);
    /// The score of the last tag kept.
    float threshold(bool n_terminal) const { return ends_[n_terminal ? 0 : 1].threshold; }

private:
    /// One value for each parent mass; the eighth repeats the seventh.
    using ByParent = std::array<float, 8>;

    struct End {
        /// For each bin of tag mass, 1 + its index in `sites`, or 0 if it has not been needed yet.
        std::vector<std::uint32_t> indices;
        std::vector<ByParent> sites;
        float threshold = 0;
    };

    /// Valid until the next call.
    const ByParent& site(bool n_terminal, FixedMass mass);
    ByParent evaluate_site(bool n_terminal, double mass) const;
    float find_threshold(bool n_terminal);

    std::vector<FixedMass> residues_;
    int bin_shift_;
    RscoreScorer rscore_;
    double residue_sum_ = 0; ///< The precursor's, in cells
    std::array<End, 2> ends_;
};

} // namespace peptail
