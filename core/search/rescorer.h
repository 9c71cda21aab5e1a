#pragma once

#include "core/search/match_evidence.h"

namespace peptail {

enum class Rescoring : std::uint8_t { done, too_few_confident_hits, no_better };

/// Gives the hits a discriminant and an error probability, and puts each spectrum's hits in that order. It leaves
/// them as they were if the run is too small, or if the held-out scores accept fewer at 1% or 5% FDR than the
/// E-values do. The hits must include decoys. See hit_features() for `own_precursor`. Throws Cancelled.
Rescoring rescore(std::span<SearchedSpectrum> spectra, std::span<const std::vector<MatchEvidence>> evidence,
                  const SearchSettings& settings, bool own_precursor, const std::stop_token& stop = {});

} // namespace peptail
