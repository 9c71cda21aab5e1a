#pragma once

#include "core/results/result.h"

#include <cstdint>
#include <optional>
#include <span>
#include <stop_token>
#include <string>
#include <vector>

// Small searches that each change one setting of a search that found little.
namespace peptail {

/// Why a search found little.
enum class Cause : std::uint8_t {
    unknown,
    other_settings, ///< Such as the score, the lengths or the charges
    tolerance,
    enzyme,
    label,
    modification,
    activation,
    database,
    spectra
};

struct Trial {
    Cause cause = Cause::unknown; ///< That it shows, if it finds more
    std::string name;             ///< What it searches with, as stored text
    std::string advice;           ///< What to do if it finds more, in a sentence of stored text
    SearchSettings settings;
    std::optional<Instrument> instrument; ///< In place of each spectrum's own
    std::optional<Activation> activation;
};

/// The likeliest first. The very first keeps the search's enzyme, modifications and tolerances.
std::vector<Trial> trials_for(const SearchResult& result);

/// How many of the spectra get a target hit that chance gives once in a thousand. `instruments` has one for each.
/// Throws Cancelled.
int run_trial(const Trial& trial, const std::shared_ptr<const ProteinDatabase>& database, std::vector<Spectrum> spectra,
              std::vector<Instrument> instruments, const std::stop_token& stop);

} // namespace peptail
