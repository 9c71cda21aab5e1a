#pragma once

#include "core/search/finalists.h"
#include "core/settings/search_context.h"

namespace peptail {

/// Turns a spectrum's best candidates into hits, which outlast the index. Each thread needs its own.
class HitMaker {
public:
    explicit HitMaker(const SearchContext& context);

    /// Moves the contenders into the finalists' hits, which have no E-values yet.
    void make_hits(std::span<const Peak> peaks, Finalists& finalists);

private:
    using Contender = Finalists::Contender;

    /// `massmatrix_` must be prepared for the contender's precursor.
    Hit make_hit(const Contender& contender) const;

    const SearchSettings& settings_;
    const PeptideIndex& index_;
    MassMatrixScorer massmatrix_;
};

} // namespace peptail
