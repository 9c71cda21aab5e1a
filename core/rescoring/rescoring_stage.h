#pragma once

#include "core/rescoring/match_evidence.h"

namespace peptail {

/// Gives every hit its likelihood and, if there are decoys, ranks each spectrum's best few anew by a discriminant.
/// With `retrain`, it first trains the result's fragment model on the run. What it decides goes into the result's
/// notes. Throws Cancelled.
void rescore_hits(SearchResult& result, const SpectralLibrary& library, const PeakSource& peaks, bool retrain,
                  const std::stop_token& stop = {});
/// The same in steps, for a study whose spectra are rescored a block at a time. The first two take a sample of them.
void train_fragment_model(SearchResult& result, const SpectralLibrary& library, const PeakSource& peaks,
                          const std::stop_token& stop);
/// Whether hits are to be ranked by a discriminant. If not, the notes say why.
bool choose_ranking(SearchResult& result);
void assess_and_rank(SearchResult& result, const SpectralLibrary& library, const PeakSource& peaks,
                     bool by_discriminant, const std::stop_token& stop);

} // namespace peptail
