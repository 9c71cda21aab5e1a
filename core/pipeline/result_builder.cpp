#include "core/pipeline/result_builder.h"

#include "core/io/inputs/model_files.h"
#include "core/pipeline/search_remarks.h"
#include "core/pipeline/stages.h"
#include "core/support/errors.h"
#include "core/support/messages.h"

#include <algorithm>
#include <map>

namespace peptail {

void ResultBuilder::digest() {
    progress_.begin(Progress::Stage::digesting);
    count_peptides();
    remark_on_decoys(indexes_->space(), result);
    remark_on_annotations(indexes_->space(), result);
}

void ResultBuilder::count_peptides() {
    indexes_.reset();
    const auto& space =
        indexes_.emplace(std::make_shared<PeptideSpace>(result.database, result.settings.index, progress_.stop()))
            .space();
    result.has_decoys = space.has_decoys();
    if (space.ambiguous_count() > 0) {
        result.warnings[Stored::tr("peptides left out for holding B, X or Z")] = space.ambiguous_count();
    }
}

void ResultBuilder::read_models() {
    const auto& settings = result.settings;
    result.rank_model = shipped_rank_model();
    result.fragment_model =
        settings.model_file.empty() ? shipped_fragment_model() : read_fragment_model(settings.model_file);
    if (settings.library_file.empty()) {
        return;
    }
    if (result.database->decoy_count() > 0) {
        throw SettingError(
            Message::tr("a library cannot go with a database's own decoys, which it would predict worse than the "
                        "targets; search the targets alone, and Peptail makes decoys to match"));
    }
    library_ = read_spectral_library(settings.library_file, settings.fragment_tolerance, result.warnings);
}

void ResultBuilder::refine(SlicedSearcher& searcher) {
    const auto peaks_of = [&](std::size_t index) {
        const auto& one = result.spectra[index];
        return result.instrument_of(one).searched_peaks({.mode = one.spectrum.mode, .peaks = peaks(index)});
    };
    const auto survey_of = [&](std::size_t index) { return writer_.survey(index); };
    const auto signal_of = [&](std::size_t index) {
        auto stored = writer_.signal(index);
        auto whole = result.spectra[index].spectrum;
        whole.peaks = std::move(stored.peaks);
        whole.survey = std::move(stored.survey);
        whole.ms3_reporters = std::move(stored.ms3_reporters);
        return whole;
    };
    result.set_runs(origin.runs);
    run_stages({result, library_, peaks_of, searcher, progress_, survey_of, signal_of,
                std::bind_front(&ResultsWriter::tiles, &writer_)});
}

void ResultBuilder::conclude() {
    progress_.begin(Progress::Stage::writing);
    indexes_.reset();
    result.set_runs(origin.runs);
    add_to(result.warnings, origin.database_warnings);
    std::vector<std::string> run_notes;
    for (const auto& run : origin.runs) {
        add_to(result.warnings, run.warnings);
        std::ranges::copy(run.notes, std::back_inserter(run_notes));
    }
    result.notes.insert(result.notes.begin(), run_notes.begin(), run_notes.end());
}

void ResultBuilder::write() {
    writer_.finish(result, progress_.stop(), reviews);
    write_origin(file_, origin);
}

} // namespace peptail
