#pragma once

#include "core/database/digestion.h"

#include <array>
#include <cstdint>

namespace peptail {

/// What a P-value is multiplied by: all candidates, or RAId_DbS's N_c(k) and N_n(k) by Eq. 24 or Eq. 25.
enum class SizeRule : std::uint8_t { candidates, eq24, eq25 };

/// RAId_DbS's counters for one spectrum. A peptide with k missed cleavages competes only with those that have no
/// more, and a canonical one only with canonical ones.
class EffectiveSize {
public:
    /// Counts one distinct peptide that stands `occurrences` times in the database. A non-canonical one is
    /// `scored` only if it passed the tag filter.
    void add(const PeptideSpan& span, bool scored, std::uint32_t occurrences);

    /// N_c(k) for a canonical peptide, and N_n(k) for any other. `rule` is Eq. 24 or Eq. 25.
    double of(const PeptideSpan& span, SizeRule rule) const;

private:
    std::array<double, longest_peptide + 1> canonical_{};     ///< U_c(k)
    std::array<double, longest_peptide + 1> non_canonical_{}; ///< U_n(k)
    double scored_distinct_ = 0;                              ///< Σ U_n(k)
    double scored_occurrences_ = 0;                           ///< Σ L_n(k)
    double all_occurrences_ = 0;                              ///< G_n
};

} // namespace peptail
