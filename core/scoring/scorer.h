#pragma once

#include "core/chemistry/fragments.h"
#include "core/scoring/ladder.h"
#include "core/spectra/precursor.h"
#include "core/spectra/spectrum.h"

#include <algorithm>
#include <span>

namespace peptail {

class SiteEvidence;

/// Scores peptides against one spectrum at a time. Higher is better. Each thread needs its own.
class Scorer {
public:
    virtual ~Scorer() = default;

    /// The grid of the ladders that it takes.
    virtual MassGrid grid() const = 0;
    /// Takes up a spectrum. `peaks` are centroids with positive intensity, ordered by m/z.
    virtual void prepare(std::span<const Peak> peaks, const Precursor& precursor) = 0;
    /// The scores of unused lanes mean nothing.
    virtual void score(const LadderBlock& block, BlockScores& scores) const = 0;
    /// The folded spectrum, if the score is a sum over cleavage sites.
    virtual const SiteEvidence* site_evidence() const { return nullptr; }
};

inline float score_peptide(const Scorer& scorer, const Peptide& peptide) {
    BlockScores scores{};
    scorer.score(ladder_of(peptide, scorer.grid()), scores);
    return scores[0];
}

} // namespace peptail
