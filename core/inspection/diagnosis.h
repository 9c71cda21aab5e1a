#pragma once

#include "core/inspection/trial_searches.h"
#include "core/io/results/results_file.h"

#include <stop_token>
#include <string>
#include <vector>

namespace peptail {

/// Why a search found little. Its texts are whole sentences of stored text.
struct Diagnosis {
    struct TrialResult {
        std::string name;
        int identified = 0;
    };

    Cause cause = Cause::unknown;
    std::vector<std::string> finding; ///< The cause, the evidence for it, and what to do
    int sampled = 0;
    int identified = 0;              ///< Of those, by the search itself
    std::vector<TrialResult> trials; ///< They end with the first that found clearly more.

    /// What introduces the trials' counts.
    std::string trials_heading() const;
};

/// Searches an even sample of the spectra again with other tolerances, labels and enzymes. If none helps, it tests
/// whether they are of peptides at all, which the database must then lack. Throws Cancelled or FileError.
Diagnosis diagnose(const ResultsFile& file, const std::stop_token& stop = {});

/// For a terminal.
std::string to_string(const Diagnosis& diagnosis);

} // namespace peptail
