#pragma once

#include "core/rescoring/match_evidence.h"
#include "core/search/sliced_searcher.h"

namespace peptail {

/// The FDR at which a spectrum's first peptide is taken away, and at which a co-eluted one is reported.
inline constexpr double coelution_fdr = 0.05;

/// Finds the second peptides of chimeric spectra: it searches what each accepted peptide leaves of its spectrum, and
/// adds those hits that are accepted among themselves. The best hits must have their q-values. Throws Cancelled.
void add_coeluted_peptides(SearchResult& result, const SpectralLibrary& library, const PeakSource& peaks,
                           SlicedSearcher& searcher, const std::function<void(double fraction)>& advance,
                           const std::stop_token& stop = {});

} // namespace peptail
