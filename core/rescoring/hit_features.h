#pragma once

#include "core/rescoring/discriminant.h"
#include "core/rescoring/match_evidence.h"

namespace peptail {

/// The discriminant's features for all hits of all spectra, in order. None depends on which hits are decoys.
/// Without `own_precursor` the hits were found in the isolation window, and have a precursor only if the MS1 scans do.
std::vector<Feature> hit_features(std::span<const SearchedSpectrum> spectra,
                                  std::span<const std::vector<MatchEvidence>> evidence, const SearchSettings& settings,
                                  bool own_precursor);

} // namespace peptail
