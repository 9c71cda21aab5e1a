#pragma once

#include "core/rescoring/match_evidence.h"

namespace peptail {

/// Gives every hit its likelihood and, if there are decoys, ranks each spectrum's best few anew by a discriminant.
/// With `retrain`, it first trains the result's fragment model on the run. What it decides goes into the result's
/// notes. Throws Cancelled.
void rescore_hits(SearchResult& result, const SpectralLibrary& library, const PeakSource& peaks, bool retrain,
                  const std::stop_token& stop = {});

} // namespace peptail
