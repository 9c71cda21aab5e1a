#pragma once

#include "core/results/result.h"
#include "core/results/reviews.h"

#include <vector>

namespace peptail {

/// A modified peptide. It points into the result that it was made from.
struct PeptideRow {
    const Hit* best = nullptr;
    std::vector<const Hit*> hits; ///< Those that are a spectrum's best, or co-eluted with it
    double q_value = 1;           ///< Among peptides
    std::vector<HitId> ids;       ///< Where each of `hits` stands
    HitId best_id;

    /// The lowest of its hits', which after rescoring need not be that of the best.
    double best_e_value() const;
};

/// The hits with a q-value: each spectrum's best hit, and any that is co-eluted with it.
std::vector<const Hit*> leading_hits(const SearchResult& result);

/// The best first.
std::vector<PeptideRow> peptide_rows(const SearchResult& result);

} // namespace peptail
