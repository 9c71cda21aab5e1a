#pragma once

#include "core/search/result.h"

#include <vector>

namespace peptail {

/// A modified peptide. It points into the result that it was made from.
struct PeptideRow {
    const Hit* best = nullptr;
    std::vector<const Hit*> hits; ///< Those that are a spectrum's best, or co-eluted with it
    double q_value = 1;           ///< Among peptides
};

/// The best first.
std::vector<PeptideRow> peptide_rows(const SearchResult& result);

} // namespace peptail
