#pragma once

#include "core/chemistry/fragments.h"
#include "core/scoring/ladder.h"
#include "core/spectra/spectrum.h"

#include <algorithm>
#include <span>

namespace peptail {

class SiteEvidence;

inline constexpr int highest_charge = 20;

/// A spectrum's precursor under one assumed charge.
struct Precursor {
    double mz = 0;
    int charge = 1;
    Activation activation = Activation::collision;

    double neutral_mass() const { return neutral_mass_of(mz, charge); }
    /// The highest charge at which fragments are looked for.
    int fragment_charges() const { return std::clamp(charge - 1, 1, 3); }
};

/// b and y after collisions, c and z after electron transfer, all four after both.
inline std::span<const IonSeries> main_series(Activation activation) {
    static constexpr IonSeries series[] = {IonSeries::b, IonSeries::y, IonSeries::c, IonSeries::z};
    return std::span(series).subspan(activation == Activation::electron ? 2 : 0,
                                     activation == Activation::electron_and_collision ? 4 : 2);
}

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
