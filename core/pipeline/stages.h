#pragma once

#include "core/coelution/coelution_stage.h"
#include "core/pipeline/progress_reporter.h"
#include "core/quantification/quantification_stage.h"

namespace peptail {

/// What a stage works on.
struct StageInput {
    SearchResult& result;
    const SpectralLibrary& library;
    PeakSource peaks; ///< Of the result's spectra
    SlicedSearcher& searcher;
    ProgressReporter& progress;
    SurveySource surveys;
    SignalSource signal_of;
    TileSource tiles;
};

/// One step of the work that needs all the spectra to have been searched.
struct Stage {
    std::string_view name;
    std::optional<Progress::Stage> shown_as; ///< None if it takes no time
    bool (*is_wanted)(const SearchSettings&);
    void (*run)(const StageInput&); ///< Throws Cancelled
};

/// In the order in which they run, after a search and after a merge alike.
std::span<const Stage> stages();
void run_stages(const StageInput& input);
/// Takes away what they added to a spectrum, so that they can run again.
void undo_stages(SearchedSpectrum& spectrum);

} // namespace peptail
