#include "core/pipeline/result_builder.h"

#include "core/io/inputs/model_files.h"
#include "core/pipeline/search_remarks.h"
#include "core/deprecated/refinement.h"
#include "core/support/errors.h"
#include "core/support/messages.h"

#include <algorithm>
#include <map>

namespace peptail {

std::vector<std::string> run_names(std::span<const Origin::Run> runs) {
    const auto file_name = [](const Origin::Run& run) { return run.path.substr(run.path.rfind('/') + 1); };
    std::map<std::string, int> uses;
    for (const auto& run : runs) {
        ++uses[file_name(run)];
    }
    std::vector<std::string> names;
    for (const auto& run : runs) {
        names.push_back(uses[file_name(run)] == 1 ? file_name(run) : run.path);
    }
    return names;
}

void ResultBuilder::digest() {
    progress_.begin(Progress::Stage::digesting);
    const auto& space =
        indexes_.emplace(std::make_shared<PeptideSpace>(result.database, result.settings.index, progress_.stop()))
            .space();
    result.has_decoys = space.has_decoys();
    if (space.ambiguous_count() > 0) {
        result.warnings[Stored::tr("peptides left out for holding B, X or Z")] = space.ambiguous_count();
    }
    remark_on_decoys(space, result);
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
    const auto& settings = result.settings;
    const auto peaks_of = [&](std::size_t place) {
        const auto& one = result.spectra[place];
        return result.instrument_of(one).searched_peaks({.mode = one.spectrum.mode, .peaks = peaks(place)});
    };
    Refinement refinement(result, library_, peaks_of, progress_.stop());
    if (settings.rescore) {
        progress_.begin(Progress::Stage::rescoring);
        refinement.rescore_hits(settings.model_file.empty());
    }
    assign_q_values(result);
    if (settings.seeks_coeluted()) {
        progress_.begin(Progress::Stage::seeking_coeluted);
        refinement.add_coeluted_hits(searcher, [this](double fraction) { progress_.advance(fraction); });
    }
    for (auto& one : result.spectra) {
        const std::size_t kept = std::max(settings.top, one.coeluted() != nullptr ? 2 : 1);
        one.matches.hits.resize(std::min(one.matches.hits.size(), kept));
    }
    remark_on_instruments(result);
    remark_on_statistics(result);
    remark_on_tables(result);
}

void ResultBuilder::conclude() {
    progress_.begin(Progress::Stage::writing);
    indexes_.reset();
    result.runs = run_names(origin.runs);
    add_to(result.warnings, origin.database_warnings);
    std::vector<std::string> run_notes;
    for (const auto& run : origin.runs) {
        add_to(result.warnings, run.warnings);
        std::ranges::copy(run.notes, std::back_inserter(run_notes));
    }
    result.notes.insert(result.notes.begin(), run_notes.begin(), run_notes.end());
}

void ResultBuilder::write() {
    writer_.finish(result, progress_.stop());
    write_origin(file_, origin);
}

} // namespace peptail
