#pragma once

#include "core/coelution/coelution_stage.h"
#include "core/pipeline/progress_reporter.h"
#include "core/quantification/quantification_stage.h"

namespace peptail {

/// Which spectra a stage finds in the result. A study of one block has them all there throughout.
enum class StageScope : std::uint8_t {
    sample, ///< An even sample of the study's
    block,  ///< One block after another, with every hit
    study   ///< All, with their leading hits. The peptide index is gone by then.
};

/// What a stage works on.
struct StageInput {
    SearchResult& result;
    const SpectralLibrary& library;
    ProgressReporter& progress;
    SlicedSearcher* searcher = nullptr; ///< Null for the whole study
    PeakSource peaks;                   ///< Of the result's spectra
    SurveySource surveys;
    SignalSource signal_of;
    TileSource tiles;
    double share = 1;             ///< Of the study's spectra
    bool is_announced = false;    ///< An earlier block has shown the progress its stages
    bool by_discriminant = false; ///< The sample decides it for all blocks
};

/// One step of the work that needs all the spectra to have been searched.
struct Stage {
    std::string_view name;
    StageScope scope;
    std::optional<Progress::Stage> shown_as; ///< None if it takes no time, or goes with the one before
    bool (*is_wanted)(const SearchSettings&);
    void (*run)(StageInput&); ///< Throws Cancelled
};

/// In the order in which they run, after a search and after a merge alike.
std::span<const Stage> stages();
void run_stages(StageScope scope, StageInput& input);
/// Takes away what they added to a spectrum, so that they can run again.
void undo_stages(SearchedSpectrum& spectrum);

} // namespace peptail
