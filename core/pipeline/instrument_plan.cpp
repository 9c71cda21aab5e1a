#include "core/pipeline/instrument_plan.h"

#include <algorithm>

namespace peptail {

void InstrumentPlan::settle(const SpectrumBatch& first_batch) {
    auto& result = builder_.result;
    const auto& spectra = first_batch.spectra;
    const auto differ = [](const Spectrum& a, const Spectrum& b) { return a.analyser != b.analyser; };
    const bool is_uniform =
        request_.spectra.size() == 1 && std::ranges::adjacent_find(spectra, differ) == spectra.end();
    const bool all_are_given =
        std::ranges::all_of(measurable_settings, [&](const char* name) { return request_.settings.contains(name); });
    // A shard is told "auto" outright, and must not settle on what its own run happens to have.
    if (result.settings.measured.empty() && (is_uniform || all_are_given)) {
        const auto detected = detect_instrument(builder_.indexes(), request_.settings, spectra, stop_);
        result.settings = resolve_settings(detected.values);
        result.notes.push_back(detected.account);
        return;
    }
    auto left_open = request_.settings;
    for (const char* name : measurable_settings) {
        left_open.try_emplace(name, std::vector<std::string>{"auto"});
    }
    result.settings = resolve_settings(left_open);
}

void InstrumentPlan::measure_new_runs(const SpectrumBatch& batch) {
    const auto& origins = batch.origins;
    for (std::size_t first = 0; measures_each_run() && first < origins.size();) {
        const auto run = origins[first].run;
        const std::size_t count = std::ranges::equal_range(origins, run, {}, &SpectrumBatch::Origin::run).size();
        if (!runs_.contains(run)) {
            measure(run, std::span(batch.spectra).subspan(first, count));
        }
        first += count;
    }
}

void InstrumentPlan::measure(std::uint32_t run, std::span<const Spectrum> spectra) {
    if (!first_pass_) {
        first_pass_.emplace(builder_.indexes(), first_pass_settings(request_.settings), stop_);
    }
    const auto& measured = runs_.try_emplace(run, *first_pass_, request_.settings, spectra).first->second;
    auto& runs = builder_.origin.runs;
    runs[run].notes = measured.accounts(run_names(runs)[run]);
    if (auto& result = builder_.result; result.instruments.empty()) {
        result.enter(measured.of(spectra.front().analyser));
        result.settings.set_instrument(result.instruments.front());
    }
}

Instrument InstrumentPlan::of(std::uint32_t run, const Spectrum& spectrum) const {
    return measures_each_run() ? runs_.at(run).of(spectrum.analyser)
                               : instrument_for(builder_.result.settings, spectrum.analyser);
}

} // namespace peptail
