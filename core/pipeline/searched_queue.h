#pragma once

#include "core/pipeline/batch_reader.h"
#include "core/pipeline/checkpoints.h"

namespace peptail {

/// Holds searched spectra, so that their peaks can be written while the next ones are searched, and saves a checkpoint
/// between runs when one is due. Its functions throw FileError or Cancelled.
class SearchedQueue {
public:
    /// `builder` and `checkpoints` must outlive it.
    SearchedQueue(ResultBuilder& builder, Checkpoints& checkpoints, std::stop_token stop)
        : builder_(builder), checkpoints_(checkpoints), stop_(std::move(stop)) {}

    /// With its peaks.
    void add(SearchedSpectrum spectrum);
    /// Moves those with a hit into the result, and counts the others as skipped.
    void store();
    /// Saves the runs before this one, if it is new and they are due.
    void begin_run(std::uint32_t run);
    /// How many of the `waiting` spectra come before the next checkpoint; all, if none falls among them.
    std::size_t count_before_checkpoint(std::span<const SpectrumBatch::Origin> waiting) const;

private:
    ResultBuilder& builder_;
    Checkpoints& checkpoints_;
    std::stop_token stop_;
    std::vector<SearchedSpectrum> spectra_;
    std::uint32_t last_run_ = 0;
};

} // namespace peptail
