#pragma once

#include "core/results/result.h"

#include <cstdint>
#include <string>

namespace peptail {

/// Under this share of its spectra a search found little, as that of a gel band rightly may.
inline constexpr double low_identification_rate = 0.1;
/// Under this one it found almost nothing, which conserved peptides give even with another species' proteins.
inline constexpr double failed_identification_rate = 0.02;

/// Whether a search worked. It is judged at 1% FDR, since a looser one accepts something of any search.
struct SearchOutcome {
    enum class Grade : std::uint8_t {
        worked,
        doubtful, ///< Some of its runs failed, or nothing can estimate its FDR
        little,
        failed
    };

    Grade grade = Grade::failed;
    std::string verdict; ///< One sentence of stored text

    bool needs_explaining() const { return grade >= Grade::little; }
};

SearchOutcome outcome_of(const SearchResult& result);

} // namespace peptail
