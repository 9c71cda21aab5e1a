#include "core/pipeline/stages.h"

#include "core/pipeline/search_remarks.h"
#include "core/rescoring/rescoring_stage.h"
#include "core/results/psm_columns.h"

#include <algorithm>
#include <array>

namespace peptail {
namespace {

bool always(const SearchSettings& /*settings*/) {
    return true;
}

void run_rescoring(const StageInput& input) {
    const bool retrain = input.result.settings.model_file.empty();
    rescore_hits(input.result, input.library, input.peaks, retrain, input.progress.stop());
}

void run_fdr(const StageInput& input) {
    assign_q_values(input.result);
}

void run_coelution(const StageInput& input) {
    const auto advance = [&](double fraction) { input.progress.advance(fraction); };
    add_coeluted_peptides(input.result, input.library, input.peaks, input.searcher, advance, input.progress.stop(),
                          input.surveys);
}

void keep_listed_hits(const StageInput& input) {
    for (auto& spectrum : input.result.spectra) {
        spectrum.keep_ranks(input.result.settings.top);
    }
}

void run_quantification(const StageInput& input) {
    quantify(input.result, input.signal_of, input.tiles, input.progress.stop());
}

void add_remarks(const StageInput& input) {
    remark_on_instruments(input.result);
    remark_on_statistics(input.result);
    remark_on_tables(input.result);
}

} // namespace

std::span<const Stage> stages() {
    static constexpr auto all = std::to_array<Stage>({
        {"rescoring", Progress::Stage::rescoring, [](const SearchSettings& s) { return s.rescore; }, run_rescoring},
        {"fdr", std::nullopt, always, run_fdr},
        {"coelution", Progress::Stage::seeking_coeluted, [](const SearchSettings& s) { return s.seeks_coeluted(); },
         run_coelution},
        {"listing", std::nullopt, always, keep_listed_hits},
        {"remarks", std::nullopt, always, add_remarks},
        {"quantification", Progress::Stage::quantifying,
         [](const SearchSettings& s) { return s.quantify != Quantify::none; }, run_quantification},
    });
    return all;
}

void run_stages(const StageInput& input) {
    for (const auto& stage : stages()) {
        if (!stage.is_wanted(input.result.settings)) {
            continue;
        }
        if (stage.shown_as) {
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
