#pragma once

#include "core/chemistry/peptide.h"
#include "core/scoring/rank_odds.h"
#include "core/spectra/labelled_spectrum.h"
#include "core/spectra/spectrum.h"

#include <span>

namespace peptail {

/// Fits the odds by logistic regression: the cleavage sites of the true peptides against those of shuffled ones.
/// The same spectra give the same odds.
RankOdds fit_rank_odds(std::span<const LabelledSpectrum> examples, Tolerance fragment_tolerance);

} // namespace peptail
