#pragma once

#include "core/pipeline/batch_reader.h"
#include "core/pipeline/result_builder.h"
#include "core/pipeline/search_job.h"
#include "core/search/instrument_choice.h"

#include <map>
#include <optional>

namespace peptail {

/// Decides which instrument each spectrum of a search is searched with. Its functions throw Cancelled.
class InstrumentPlan {
public:
    /// `request` and `builder` must outlive it.
    InstrumentPlan(const SearchRequest& request, ResultBuilder& builder, std::stop_token stop)
        : request_(request), builder_(builder), stop_(std::move(stop)) {}

    /// For the preset auto. One run from one analyser has one instrument, which becomes the result's settings.
    /// Otherwise the preset stays, and each run is measured as it comes.
    void settle(const SpectrumBatch& first_batch);
    /// If so, measures the runs that start in this batch, on all their spectra in it, whatever the shard.
    void measure_new_runs(const SpectrumBatch& batch);
    Instrument of(std::uint32_t run, const Spectrum& spectrum) const;
    /// Lets go of the first pass's tables.
    void finish() { first_pass_.reset(); }

private:
    bool measures_each_run() const { return builder_.result.settings.preset == "auto"; }
    void measure(std::uint32_t run, std::span<const Spectrum> spectra);

    const SearchRequest& request_;
    ResultBuilder& builder_;
    std::stop_token stop_;
    std::optional<SlicedSearcher> first_pass_;
    std::map<std::uint32_t, RunInstruments> runs_;
};

} // namespace peptail
