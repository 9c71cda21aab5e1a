#pragma once

#include "core/io/results/origin_table.h"
#include "core/io/results/results_file.h"
#include "core/pipeline/spectrum_shelf.h"
#include "core/pipeline/stages.h"
#include "core/prediction/spectral_library.h"
#include "core/search/sliced_searcher.h"

#include <optional>

namespace peptail {

/// Takes a result from its searched spectra to a finished results file: what a search and a merge have in common.
/// Its functions throw SettingError, FileError or Cancelled.
class ResultBuilder {
public:
    /// `file` and `progress` must outlive it.
    ResultBuilder(const PendingFile& file, ProgressReporter& progress)
        : shelf(file.target(), progress.control().block_spectra), file_(file), progress_(progress), writer_(file) {}

    SearchResult result; ///< It has spectra only after conclude(), and of several blocks only an outline
    SpectrumShelf shelf;
    Provenance origin;
    Reviews reviews; ///< To be stored with it

    /// Counts the peptides of the result's database, and notes what it finds.
    void digest();
    /// Counts them again, under other settings.
    void count_peptides();
    /// After digest().
    IndexCache& indexes() { return *indexes_; }
    /// Reads the model and the library that the settings name. After digest().
    void read_models();

    /// Stores the peaks, the MS1 window and the MS3 scan of the spectrum that stands, or will stand, at this index.
    void add_signal(std::size_t index, const Spectrum& spectrum) { writer_.add_signal(index, spectrum); }
    ResultsWriter& writer() { return writer_; }

    /// Runs the stages() that need the peptide index, a block at a time. The shelf must be in order.
    void refine(SlicedSearcher& searcher);
    /// Lets go of the index, runs the other stages unless refine() was left out, and adds up the warnings.
    void conclude();
    /// After that, gives one spectrum of the outline all its hits.
    void complete(std::size_t index);
    /// Shows `visit` the final spectra with all their hits, a part at a time, each in a result that can print its PSMs.
    void for_each_part(const std::function<void(const SearchResult&)>& visit);
    /// Stores the result. The file is then ready to commit.
    void write();
    /// With every hit, if the job's caller wants that.
    SearchResult take_result();

private:
    /// `indices_` tells where the result's spectra stand in the study, or is empty if they are all there.
    StageInput stage_input();
    void load_outline();
    std::vector<SearchedSpectrum> final_spectra(SpectrumBlock block);

    std::vector<std::size_t> indices_;
    bool is_refined_ = false;
    const PendingFile& file_;
    ProgressReporter& progress_;
    ResultsWriter writer_;
    std::optional<IndexCache> indexes_;
    SpectralLibrary library_;
};

} // namespace peptail
