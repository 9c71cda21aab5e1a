#pragma once

#include "core/search/sliced_searcher.h"

#include <span>
#include <stop_token>

namespace peptail {

struct DetectedInstrument {
    SettingValues values; ///< The user's choices, with a real preset and the tolerances that they left open
    std::string account;  ///< What was chosen and why, in a sentence
};

/// In ppm, from the confident hits of a first pass.
struct MassErrors {
    std::vector<double> precursors; ///< From the nearest isotope peak
    std::vector<double> fragments;
};

/// The settings of that pass: the user's own, with wide tolerances.
SearchSettings first_pass_settings(const SettingValues& chosen);
/// Searches the most intense of the spectra. `searcher` has the settings of the first pass.
MassErrors measure_errors(SlicedSearcher& searcher, std::span<const Spectrum* const> spectra);
/// For the spectra of one analyser. `run_precursors` are the errors of all its run's analysers, which share the MS1.
DetectedInstrument propose_instrument(const SettingValues& chosen, const MassErrors& errors,
                                      const std::vector<double>& run_precursors, Analyser declared);

/// What the preset "auto" does: searches some of the spectra with wide tolerances, and reads the accuracy of the
/// precursors and fragments from the confident hits. With too few of them, it goes by the declared analyser.
DetectedInstrument detect_instrument(IndexCache& indexes, const SettingValues& chosen,
                                     std::span<const Spectrum> spectra, const std::stop_token& stop = {});

/// The few hundred most intense spectra, which are the likeliest to be identified.
std::vector<Spectrum> most_intense(std::span<const Spectrum* const> spectra);

} // namespace peptail
