#pragma once

#include "core/spectra/tolerance.h"
#include "core/statistics/evd/substitution_tags.h"
#include "core/statistics/null_model.h"

#include <vector>

namespace peptail {

inline constexpr std::size_t random_peptide_count = 100'000;

/// The random peptides of the extreme-value paper. Up to 100 candidates are the seeds; swapping a stretch of a seed
/// for a substitution tag of the same mass gives about 1,100 compositions; and each of those is permuted.
class RandomPeptides {
public:
    /// The last residue always stays in place, and with `keep_first`, so does the first.
    RandomPeptides(const SubstitutionTags& tags, Tolerance precursor_tolerance, bool keep_first,
                   std::size_t count = random_peptide_count)
        : tags_(tags), precursor_tolerance_(precursor_tolerance), kept_at_start_(keep_first ? 1 : 0), count_(count) {}

    /// Makes the compositions, widening the mass window until they have enough distinct permutations.
    void compose(const NullSample& sample, Random& random);
    std::span<const FixedMass> composition(std::size_t number) const {
        return std::span(residues_).subspan(compositions_[number].first, compositions_[number].length);
    }

    /// Replaces `scores` by those of `count` permutations.
    void score(const Scorer& scorer, Random& random, std::vector<float>& scores);

private:
    struct Composition {
        std::uint32_t first; ///< In `residues_`
        std::uint32_t length;
    };

    void compose_from(const PeptideIndex& index, std::vector<Candidate> qualified, FixedMass window, Random& random);
    void substitute(std::span<const FixedMass> seed, FixedMass window, Random& random);
    void add_if_new(std::span<const FixedMass> residues);
    void score_alike(std::size_t first, int count, const Scorer& scorer, Random& random, std::vector<float>& scores);

    const SubstitutionTags& tags_;
    Tolerance precursor_tolerance_;
    std::uint32_t kept_at_start_;
    std::size_t count_;
    std::vector<FixedMass> residues_;
    std::vector<Composition> compositions_;
    std::vector<std::uint64_t> seen_; ///< An open hash table of compositions
    double permutations_ = 0;
    LadderBlock block_;
};

} // namespace peptail
