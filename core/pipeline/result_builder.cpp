#include "core/pipeline/result_builder.h"

#include "core/io/inputs/model_files.h"
#include "core/pipeline/kept_index.h"
#include "core/pipeline/search_remarks.h"
#include "core/support/errors.h"
#include "core/support/even_sample.h"
#include "core/support/messages.h"

#include <algorithm>
#include <numeric>

namespace peptail {
namespace {

/// So many spectra of a study of several blocks are unpacked at a time for its outline and its files.
constexpr std::size_t part_spectra = 4000;

} // namespace

void ResultBuilder::digest() {
    progress_.begin(Progress::Stage::digesting);
    count_peptides();
    remark_on_decoys(indexes_->space(), result);
    remark_on_annotations(indexes_->space(), result);
}

void ResultBuilder::count_peptides() {
    indexes_.reset();
    if (const auto& kept = progress_.control().kept_index) {
        indexes_ = kept->find(*result.database, result.settings.index);
    }
    if (!indexes_) {
        indexes_.emplace(std::make_shared<PeptideSpace>(result.database, result.settings.index, progress_.stop()));
    }
    const auto& space = indexes_->space();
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

StageInput ResultBuilder::stage_input() {
    const auto in_study = [this](std::size_t index) { return indices_.empty() ? index : indices_[index]; };
    const auto peaks_of = [=, this](std::size_t index) {
        const auto& one = result.spectra[index];
        return result.instrument_of(one).searched_peaks(
            {.mode = one.spectrum.mode, .peaks = writer_.peaks(in_study(index))});
    };
    const auto survey_of = [=, this](std::size_t index) { return writer_.survey(in_study(index)); };
    const auto signal_of = [=, this](std::size_t index) {
        auto stored = writer_.signal(in_study(index));
        auto whole = result.spectra[index].spectrum;
        whole.peaks = std::move(stored.peaks);
        whole.ms3_reporters = std::move(stored.ms3_reporters);
        return whole;
    };
    return {result,   library_,  progress_, nullptr,
            peaks_of, survey_of, signal_of, std::bind_front(&ResultsWriter::tiles, &writer_)};
}

void ResultBuilder::refine(SlicedSearcher& searcher) {
    is_refined_ = true;
    auto input = stage_input();
    input.searcher = &searcher;
    if (shelf.is_held()) {
        result.spectra = shelf.take_all();
        run_stages(StageScope::sample, input);
        run_stages(StageScope::block, input);
        return;
    }
    indices_ = even_positions(shelf.size(), progress_.control().block_spectra);
    for (const auto index : indices_) {
        result.spectra.push_back(std::move(shelf.read({index, index + 1}, false).front()));
    }
    run_stages(StageScope::sample, input);
    for (const auto block : shelf.blocks()) {
        result.spectra.clear();
        result.spectra = shelf.read(block);
        indices_.resize(block.size());
        std::iota(indices_.begin(), indices_.end(), block.first);
        input.share = static_cast<double>(block.size()) / static_cast<double>(shelf.size());
        run_stages(StageScope::block, input);
        input.is_announced = true;
        shelf.replace(block.first, result.spectra);
    }
    indices_.clear();
}

void ResultBuilder::load_outline() {
    result.spectra = std::vector<SearchedSpectrum>();
    if (const auto& trim_memory = progress_.control().trim_memory) {
        trim_memory();
    }
    result.spectra.reserve(shelf.size());
    while (result.spectra.size() < shelf.size()) {
        throw_if_stopped(progress_.stop());
        const std::size_t first = result.spectra.size();
        for (auto& one : shelf.read({first, std::min(first + part_spectra, shelf.size())}, false)) {
            one.spectrum.id = std::string();
            one.spectrum.id.shrink_to_fit();
            one.spectrum.charges = std::vector<int>();
            result.spectra.push_back(std::move(one));
        }
    }
}

// What the stages of the whole study gave is only in the outline.
std::vector<SearchedSpectrum> ResultBuilder::final_spectra(SpectrumBlock block) {
    throw_if_stopped(progress_.stop());
    auto spectra = shelf.read(block);
    for (std::size_t index = block.first; auto& one : spectra) {
        const auto& outlined = result.spectra[index++];
        one.matches.hits.front() = outlined.best();
        one.reporters = outlined.reporters;
        one.corrected_reporters = outlined.corrected_reporters;
    }
    return spectra;
}

void ResultBuilder::complete(std::size_t index) {
    if (!shelf.is_held()) {
        result.spectra[index] = std::move(final_spectra({index, index + 1}).front());
    }
}

void ResultBuilder::for_each_part(const std::function<void(const SearchResult&)>& visit) {
    if (shelf.is_held()) {
        visit(result);
        return;
    }
    SearchResult part{
        .settings = result.settings,
        .database = result.database,
        .runs = result.runs,
        .quantification = {.kind = result.quantification.kind, .channels = result.quantification.channels}};
    for (std::size_t first = 0; first < shelf.size(); first += part_spectra) {
        part.spectra = final_spectra({first, std::min(first + part_spectra, shelf.size())});
        visit(part);
    }
}

SearchResult ResultBuilder::take_result() {
    for (std::size_t first = 0; progress_.control().wants_every_hit && !shelf.is_held() && first < shelf.size();
         first += part_spectra) {
        std::ranges::move(final_spectra({first, std::min(first + part_spectra, shelf.size())}),
                          result.spectra.begin() + static_cast<std::ptrdiff_t>(first));
    }
    return std::move(result);
}

void ResultBuilder::conclude() {
    indexes_.reset();
    if (!shelf.is_held()) {
        load_outline();
    } else if (!is_refined_) {
        result.spectra = shelf.take_all();
    }
    result.set_runs(origin.runs);
    if (auto input = stage_input(); is_refined_) {
        run_stages(StageScope::study, input);
    } else {
        assign_q_values(result);
    }
    progress_.begin(Progress::Stage::writing);
    add_to(result.warnings, origin.database_warnings);
    std::vector<std::string> run_notes;
    for (const auto& run : origin.runs) {
        add_to(result.warnings, run.warnings);
        std::ranges::copy(run.notes, std::back_inserter(run_notes));
    }
    result.notes.insert(result.notes.begin(), run_notes.begin(), run_notes.end());
}

void ResultBuilder::write() {
    const auto spectra = [this](const auto& visit) {
        for_each_part([&](const SearchResult& part) { visit(part.spectra); });
    };
    writer_.finish(result, spectra, progress_.stop(), reviews);
    write_origin(file_, origin);
}

} // namespace peptail
