#pragma once

#include "core/search/sliced_searcher.h"

#include <span>
#include <stop_token>

namespace peptail {

struct DetectedInstrument {
    SettingValues values; ///< The user's choices, with a real preset and the tolerances that they left open
    std::string account;  ///< What was chosen and why, in a sentence
};

/// What the preset "auto" does: searches some of the spectra with wide tolerances, and reads the accuracy of the
/// precursors and fragments from the confident hits. With too few of them, it goes by the declared analyser.
DetectedInstrument detect_instrument(IndexCache& indexes, const SettingValues& chosen,
                                     std::span<const Spectrum> spectra, const std::stop_token& stop = {});

} // namespace peptail
