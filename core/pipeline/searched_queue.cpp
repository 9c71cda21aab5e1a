#include "core/pipeline/searched_queue.h"

#include "core/support/errors.h"

#include <utility>

namespace peptail {

void SearchedQueue::add(SearchedSpectrum spectrum) {
    last_run_ = spectrum.run;
    spectra_.push_back(std::move(spectrum));
}

void SearchedQueue::store() {
    auto& result = builder_.result;
    for (auto& one : std::exchange(spectra_, {})) {
        throw_if_stopped(stop_);
        if (one.matches.hits.empty()) {
            ++result.skipped[one.matches.skip_reason];
        } else {
            builder_.add_signal(builder_.shelf.size(), one.spectrum);
            one.spectrum.peaks = std::vector<Peak>();
            one.spectrum.survey = SurveyWindow();
            one.spectrum.ms3_reporters.reset();
            builder_.shelf.add(std::move(one));
        }
    }
}

void SearchedQueue::begin_run(std::uint32_t run) {
    if (run == last_run_) {
        return;
    }
    store();
    builder_.shelf.expect_more();
    if (checkpoints_.is_due(0)) {
        checkpoints_.save(run, stop_);
    }
}

std::size_t SearchedQueue::count_before_checkpoint(std::span<const SpectrumBatch::Origin> waiting) const {
    for (std::size_t count = 1; count < waiting.size(); ++count) {
        const bool starts_run = waiting[count].run != waiting[count - 1].run;
        if (starts_run && checkpoints_.is_due(spectra_.size() + count)) {
            return count;
        }
    }
    return waiting.size();
}

} // namespace peptail
