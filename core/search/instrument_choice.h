#pragma once

#include "core/search/instrument_detection.h"

#include <map>

namespace peptail {

/// Gives a spectrum whose file does not say the activation of the settings.
void assume_activation(Spectrum& spectrum, const SearchSettings& settings);

/// The settings' instrument, with the fragment tolerance of an ion trap where the spectrum is from one.
Instrument instrument_for(const SearchSettings& settings, Analyser analyser);

/// The instruments of one run's analysers, as the preset auto measures them.
class RunInstruments {
public:
    /// Measures the run's `first_spectra`. `first_pass` has first_pass_settings(). Throws Cancelled.
    RunInstruments(SlicedSearcher& first_pass, const SettingValues& chosen, std::span<const Spectrum> first_spectra);

    const Instrument& of(Analyser analyser) const { return instruments_.at(analyser); }
    /// What was chosen and why, in a sentence for each analyser that was seen.
    std::vector<std::string> accounts(const std::string& run_name) const;

private:
    std::map<Analyser, Instrument> instruments_;
    std::map<Analyser, std::string> accounts_;
};

} // namespace peptail
