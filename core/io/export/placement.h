#pragma once

#include "core/results/result.h"

namespace peptail {

/// Where a peptide stands in a protein. A made decoy stands where its target does.
struct Placement {
    std::size_t start = 0; ///< From 0
    char before = '-';     ///< The residue, or - at the end of a chain
    char after = '-';
    int cleaved_ends = -1; ///< Those that the enzyme or a chain's end explains; −1 if the protein lacks the peptide

    bool found() const { return cleaved_ends >= 0; }
};

/// Where the peptide occurs in the protein: if several times, the first with the most cleaved ends. I and L are alike,
/// and a variant may differ in one residue.
Placement place_in_protein(const SearchResult& result, const Hit& hit, std::uint32_t protein);

/// A hit's peptide as some of its proteins spell it, since the search takes I and L for one.
struct Spelling {
    struct Occurrence {
        std::uint32_t protein = 0;
        Placement place;
    };

    Peptide peptide;
    std::vector<Occurrence> occurrences;
};

/// In the order of the hit's proteins, each of which is in just one. A made decoy has only its own spelling.
std::vector<Spelling> spellings_of(const SearchResult& result, const Hit& hit);

} // namespace peptail
