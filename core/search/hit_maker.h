#pragma once

#include "core/localisation/isomer_evidence.h"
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
    Hit make_hit(const Contender& contender, std::span<const Peak> peaks);
    void place_modifications(const Contender& contender, std::span<const Peak> peaks, Hit& hit);

    const SearchSettings& settings_;
    const PeptideIndex& index_;
    MassMatrixScorer massmatrix_;
    IsomerEvidence isomers_;
    bool isomers_are_prepared_ = false; ///< Most precursors have no hit with a choice of sites
};

} // namespace peptail
