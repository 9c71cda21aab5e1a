#pragma once

#include "core/rescoring/discriminant.h"
#include "core/rescoring/match_evidence.h"

namespace peptail {

/// The discriminant's features for all hits of all spectra, in order. None depends on which hits are decoys.
/// Without `own_precursor`, the precursor's m/z is another peptide's, and says nothing.
std::vector<Feature> hit_features(std::span<const SearchedSpectrum> spectra,
                                  std::span<const std::vector<MatchEvidence>> evidence, const SearchSettings& settings,
                                  bool own_precursor);

} // namespace peptail
