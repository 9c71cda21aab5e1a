#include "core/search/instrument_choice.h"

#include "core/support/messages.h"

namespace peptail {

void assume_activation(Spectrum& spectrum, const SearchSettings& settings) {
    if (spectrum.activation_declared) {
        return;
    }
    if (settings.activation == "etd") {
        spectrum.activation = Activation::electron;
    } else if (settings.activation == "ethcd") {
        spectrum.activation = Activation::electron_and_collision;
    }
}

Instrument instrument_for(const SearchSettings& settings, Analyser analyser) {
    auto instrument = settings.instrument();
    if (analyser == Analyser::ion_trap && !is_low_resolution(settings.fragment_tolerance) &&
        settings.ion_trap_tolerance != settings.fragment_tolerance) {
        instrument.fragment_tolerance = settings.ion_trap_tolerance;
        instrument.fragment_offset = 0;
    }
    return instrument;
}

RunInstruments::RunInstruments(SlicedSearcher& first_pass, const SettingValues& chosen,
                               std::span<const Spectrum> first_spectra) {
    std::map<Analyser, std::vector<const Spectrum*>> by_analyser;
    for (const auto& spectrum : first_spectra) {
        by_analyser[spectrum.analyser].push_back(&spectrum);
    }
    std::map<Analyser, MassErrors> errors;
    std::vector<double> precursor_errors;
    for (const auto& [analyser, spectra] : by_analyser) {
        errors[analyser] = measure_errors(first_pass, spectra);
        std::ranges::copy(errors[analyser].precursors, std::back_inserter(precursor_errors));
    }
    for (const auto analyser : {Analyser::undeclared, Analyser::ion_trap, Analyser::high_resolution}) {
        const auto detected = propose_instrument(chosen, errors[analyser], precursor_errors, analyser);
        instruments_[analyser] = instrument_for(resolve_settings(detected.values), analyser);
        if (by_analyser.contains(analyser)) {
            accounts_[analyser] = detected.account;
        }
    }
}

std::vector<std::string> RunInstruments::accounts(const std::string& run_name) const {
    std::vector<std::string> sentences;
    for (const auto& [analyser, account] : accounts_) {
        if (accounts_.size() == 1 || analyser == Analyser::undeclared) {
            sentences.push_back(Stored::tr("In {}: {:s}", run_name, account));
        } else if (analyser == Analyser::ion_trap) {
            sentences.push_back(Stored::tr("For the ion-trap spectra of {}: {:s}", run_name, account));
        } else {
            sentences.push_back(Stored::tr("For the high-resolution spectra of {}: {:s}", run_name, account));
        }
    }
    return sentences;
}

} // namespace peptail
