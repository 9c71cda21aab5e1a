#pragma once

#include "core/spectra/instrument.h"
#include "core/support/tally.h"

#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace peptail {

/// What a design says that a run, or one of its channels, holds.
struct RunSample {
    std::string channel; ///< Empty for the whole run
    std::string sample;
    std::string condition;
    int line = 0; ///< In the design, whose order the samples keep

    bool operator==(const RunSample&) const = default;
};

/// One file of spectra: an injection into the instrument.
struct Run {
    std::string path; ///< As it was given
    std::uintmax_t bytes = 0;
    Tally warnings; ///< Of the whole file
    std::vector<std::string> notes;
    std::string name;   ///< The file's, with as much of the path as tells it from the other runs
    std::string sample; ///< The name less its extension, unless the run was given one
    int fraction = 1;
    std::vector<Instrument> instruments; ///< The accuracy of each of its analysers, as it was searched
    std::vector<RunSample> samples;      ///< None without a design

    bool operator==(const Run&) const = default;
};

/// File names; where two are alike, the paths as given.
std::vector<std::string> run_names(std::span<const Run> runs);
/// Less its extension, and any .gz after that.
std::string default_sample(std::string run_name);

} // namespace peptail
