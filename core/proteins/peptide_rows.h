#pragma once

#include "core/results/result.h"
#include "core/results/reviews.h"
#include "core/statistics/fdr.h"

#include <optional>
#include <vector>

namespace peptail {

/// A modified peptide, with its isomers. It points into the result that it was made from.
struct PeptideRow {
    const Hit* best = nullptr;
    std::vector<const Hit*> hits; ///< Those that are a spectrum's best, or co-eluted with it
    double q_value = 1;           ///< Among peptides
    std::vector<HitId> ids;       ///< Where each of `hits` stands
    HitId best_id;
    std::optional<double> soric_q_value; ///< The same by Sorić's estimate, if the E-values allow one

    /// The lowest of its hits', which after rescoring need not be that of the best.
    double best_e_value() const;
};

/// The hits with a q-value: each spectrum's best hit, and any that is co-eluted with it.
std::vector<const Hit*> leading_hits(const SearchResult& result);

/// The best first.
std::vector<PeptideRow> peptide_rows(const SearchResult& result);
/// The same less the target hits that the user rejected. A decoy stays, or rejecting it would lower the FDR.
std::vector<PeptideRow> peptide_rows(const SearchResult& result, const Reviews& reviews);

/// Sorić's q-values of peptides or proteins, each with its lowest E-value. At most one of them is false for each
/// spectrum that has a false hit. Empty ones if the result's E-values cannot be trusted.
std::vector<std::optional<double>> soric_q_values_in(const SearchResult& result,
                                                     std::span<const Competitor> competitors);

} // namespace peptail
