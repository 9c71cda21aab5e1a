#pragma once

#include "core/rescoring/match_evidence.h"

namespace peptail {

/// Gives the hits a discriminant and an error probability, and puts each spectrum's hits in that order. If too few
/// are confident, it leaves them as they were and returns false. The hits must include decoys. See hit_features() for
/// `own_precursor`. Throws Cancelled.
bool rescore(std::span<SearchedSpectrum> spectra, std::span<const std::vector<MatchEvidence>> evidence,
             const SearchSettings& settings, bool own_precursor, const std::stop_token& stop = {});

/// Whether enough best hits are confident for rescore() to go ahead.
bool can_rescore(std::span<const SearchedSpectrum> spectra);

/// Rescores the result's spectra, however few are confident. Each kind of instrument gets weights of its own, since
/// a feature means one thing in an ion trap and another in an Orbitrap; a kind with too few joins the largest.
void rescore_by_instrument(SearchResult& result, std::vector<std::vector<MatchEvidence>> evidence, bool own_precursor,
                           const std::stop_token& stop = {});

} // namespace peptail
