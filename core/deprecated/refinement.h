#pragma once

#include "core/coelution/coelution_stage.h"
#include "core/rescoring/rescoring_stage.h"

namespace peptail {

class [[deprecated("use rescore_hits() and add_coeluted_peptides()")]] Refinement {
public:
    Refinement(SearchResult& result, const SpectralLibrary& library, PeakSource peaks, std::stop_token stop)
        : result_(result), library_(library), peaks_(std::move(peaks)), stop_(std::move(stop)) {}

    void rescore_hits(bool retrain) { peptail::rescore_hits(result_, library_, peaks_, retrain, stop_); }
    void add_coeluted_hits(SlicedSearcher& searcher, const std::function<void(double fraction)>& advance) {
        add_coeluted_peptides(result_, library_, peaks_, searcher, advance, stop_);
    }

private:
    SearchResult& result_;
    const SpectralLibrary& library_;
    PeakSource peaks_;
    std::stop_token stop_;
};

} // namespace peptail
