#pragma once

#include "core/search/sliced_searcher.h"

namespace peptail {

/// What a first pass finds out about how the sample was prepared.
struct SampleFindings {
    SettingValues values;           ///< For settings that the user did not give
    std::vector<std::string> notes; ///< Stored text: what was found, and why
    Tally warnings;                 ///< Where the user's own settings do not fit
};

/// Whether a result's note is one of those.
bool is_sample_finding(std::string_view note);

/// Looks for isobaric labels, enriched phosphopeptides, the enzyme and the alkylation of cysteine. `indexes` is of
/// `database` under the `chosen` settings. Throws Cancelled.
SampleFindings detect_sample(IndexCache& indexes, const std::shared_ptr<const ProteinDatabase>& database,
                             const SettingValues& chosen, std::span<const Spectrum> spectra,
                             const std::stop_token& stop = {});

} // namespace peptail
