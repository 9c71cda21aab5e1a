#pragma once

#include "core/rescoring/match_evidence.h"
#include "core/search/sliced_searcher.h"

#include <limits>

namespace peptail {

inline constexpr std::size_t most_peptides_per_spectrum = 5;

/// Gives the MS1 window of the spectrum at an index. Called from any thread.
using SurveySource = std::function<SurveyWindow(std::size_t)>;

/// Finds the further peptides of chimeric spectra. It searches what the accepted peptides leave of each spectrum, for
/// as long as that gives another, and adds the hits that are accepted among themselves. The best hits must have their
/// q-values. More than `most_together` are searched in equal parts, to bound the memory. Throws Cancelled.
void add_coeluted_peptides(SearchResult& result, const SpectralLibrary& library, const PeakSource& peaks,
                           SlicedSearcher& searcher, const std::function<void(double fraction)>& advance,
                           const std::stop_token& stop = {}, const SurveySource& surveys = {},
                           std::size_t most_together = std::numeric_limits<std::size_t>::max());

} // namespace peptail
