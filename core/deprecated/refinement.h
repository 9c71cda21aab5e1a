#pragma once

#include "core/rescoring/match_evidence.h"
#include "core/search/sliced_searcher.h"

namespace peptail {

/// The stages that follow the search of all spectra. Each throws Cancelled.
class Refinement {
public:
    /// `peaks` gives those of SearchResult::spectra. All must outlive it.
    Refinement(SearchResult& result, const SpectralLibrary& library, PeakSource peaks, std::stop_token stop);

    /// Gives every hit its likelihood and, if there are decoys, rescores. With `retrain`, it first trains the
    /// result's fragment model on the run. What it decides goes into the result's notes.
    void rescore_hits(bool retrain);

    /// Searches what each accepted peptide leaves of its spectrum, and puts an accepted further peptide at rank 2.
    /// The best hits must have their q-values.
    void add_coeluted_hits(SlicedSearcher& searcher, const std::function<void(double fraction)>& advance);

private:
    std::vector<Peak> left_by_best(std::size_t place) const;
    void insert_coeluted(std::size_t place, Hit hit);

    SearchResult& result_;
    MatchAssessor assessor_;
    PeakSource peaks_;
    std::stop_token stop_;
};

} // namespace peptail
