#pragma once

#include "core/results/result.h"

namespace peptail {

struct Sample {
    std::string name;
    std::string condition;
};

/// One measurement of a sample, over all its fractions: an injection, or a channel of one plex.
struct Assay {
    std::size_t sample = 0;
    std::size_t batch = 0; ///< The plex, or the set of injections
    std::size_t channel = 0;
};

/// Which run and channel measured which sample. Without a design, a sample is a file or a reporter channel.
class SampleLayout {
public:
    SampleLayout() = default;
    SampleLayout(const Quantification& quantification, std::span<const Run> runs);

    std::vector<Sample> samples; ///< In the order of the design
    std::vector<Assay> assays;
    std::vector<std::size_t> batch_of; ///< For each run
    std::size_t batch_count = 0;

    /// Empty for a channel that the design leaves out. A label-free run has only channel 0.
    std::optional<std::size_t> assay_of(std::size_t run, std::size_t channel) const {
        return assays_by_batch_[batch_of[run]][channel];
    }
    /// Those that are named, in order.
    std::vector<std::string> conditions() const;

private:
    std::vector<std::vector<std::optional<std::size_t>>> assays_by_batch_;
};

} // namespace peptail
