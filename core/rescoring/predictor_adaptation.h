#pragma once

#include "core/rescoring/match_evidence.h"

namespace peptail {

/// Adapts the network of each resolution to the confident hits of that resolution, target or decoy, if they are of
/// enough peptides. A linear predictor is left as it is. Throws Cancelled.
void adapt_predictors(std::span<const SearchedSpectrum> spectra, std::span<const Instrument> instruments,
                      const PeakSource& peaks, FragmentPredictor& low_resolution, FragmentPredictor& high_resolution,
                      const std::stop_token& stop);

} // namespace peptail
