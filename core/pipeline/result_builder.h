#pragma once

#include "core/io/results/origin_table.h"
#include "core/io/results/results_file.h"
#include "core/pipeline/progress_reporter.h"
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
        : file_(file), progress_(progress), writer_(file) {}

    SearchResult result;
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

    /// Stores the peaks of the spectrum that stands, or will stand, at this index.
    void add_peaks(std::size_t index, std::span<const Peak> peaks) { writer_.add_peaks(index, peaks); }
    std::vector<Peak> peaks(std::size_t index) { return writer_.peaks(index); }
    /// Stores its MS1 window and its MS3 scan too.
    void add_signal(std::size_t index, const Spectrum& spectrum) { writer_.add_signal(index, spectrum); }
    ResultsWriter& writer() { return writer_; }

    /// Runs the stages() that the settings ask for.
    void refine(SlicedSearcher& searcher);
    /// Adds up the warnings, and lets go of the index. The result is then final.
    void conclude();
    /// Stores the result. The file is then ready to commit.
    void write();

private:
    const PendingFile& file_;
    ProgressReporter& progress_;
    ResultsWriter writer_;
    std::optional<IndexCache> indexes_;
    SpectralLibrary library_;
};

} // namespace peptail
