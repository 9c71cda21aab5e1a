#include "core/pipeline/stages.h"

#include "core/pipeline/search_remarks.h"
#include "core/rescoring/rescoring_stage.h"
#include "core/results/psm_columns.h"
#include "core/support/errors.h"

#include <algorithm>
#include <array>

namespace peptail {
namespace {

bool always(const SearchSettings& /*settings*/) {
    return true;
}

bool rescores(const SearchSettings& settings) {
    return settings.rescore;
}

void run_training(StageInput& input) {
    if (input.result.settings.model_file.empty()) {
        train_fragment_model(input.result, input.library, input.peaks, input.progress.stop());
    }
    input.by_discriminant = choose_ranking(input.result);
}

void run_rescoring(StageInput& input) {
    assess_and_rank(input.result, input.library, input.peaks, input.by_discriminant, input.progress.stop());
}

void run_fdr(StageInput& input) {
    assign_q_values(input.result);
}

void run_coelution(StageInput& input) {
    const auto advance = [&](double fraction) { input.progress.advance(input.share * fraction); };
    add_coeluted_peptides(input.result, input.library, input.peaks, *input.searcher, advance, input.progress.stop(),
                          input.surveys, input.progress.control().coelution_spectra);
}

void keep_listed_hits(StageInput& input) {
    for (auto& spectrum : input.result.spectra) {
        spectrum.keep_ranks(input.result.settings.top);
    }
    remark_on_long_cells(input.result);
}

void run_purity(StageInput& input) {
    measure_purity(input.result, input.surveys, input.progress.stop());
}

void run_quantification(StageInput& input) {
    quantify(input.result, input.signal_of, input.tiles, input.progress.stop());
}

void add_remarks(StageInput& input) {
    remark_on_instruments(input.result);
    remark_on_statistics(input.result);
    remark_on_skipped(input.result);
}

} // namespace

std::span<const Stage> stages() {
    using enum StageScope;
    using Shown = Progress::Stage;
    static constexpr auto all = std::to_array<Stage>({
        {"training", sample, Shown::rescoring, rescores, run_training},
        {"rescoring", block, std::nullopt, rescores, run_rescoring},
        {"block-fdr", block, std::nullopt, [](const SearchSettings& s) { return s.seeks_coeluted(); }, run_fdr},
        {"coelution", block, Shown::seeking_coeluted, [](const SearchSettings& s) { return s.seeks_coeluted(); },
         run_coelution},
        {"listing", block, std::nullopt, always, keep_listed_hits},
        {"purity", block, std::nullopt, wants_reporters, run_purity},
        {"fdr", study, std::nullopt, always, run_fdr},
        {"remarks", study, std::nullopt, always, add_remarks},
        {"quantification", study, Shown::quantifying,
         [](const SearchSettings& s) { return s.quantify != Quantify::none; }, run_quantification},
    });
    return all;
}

void run_stages(StageScope scope, StageInput& input) {
    for (const auto& stage : stages()) {
        throw_if_stopped(input.progress.stop());
        if (stage.scope != scope || !stage.is_wanted(input.result.settings)) {
            continue;
        }
        if (stage.shown_as && !input.is_announced) {
            input.progress.begin(*stage.shown_as);
        }
        stage.run(input);
    }
}

void undo_stages(SearchedSpectrum& spectrum) {
    spectrum.remove_coeluted();
    spectrum.reporters.clear();
    spectrum.corrected_reporters.clear();
    std::ranges::for_each(spectrum.matches.hits, clear_later_columns);
    std::ranges::stable_sort(spectrum.matches.hits, {}, &Hit::e_value);
}

} // namespace peptail
