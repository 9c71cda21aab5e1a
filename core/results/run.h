#pragma once

#include "core/spectra/instrument.h"
#include "core/support/tally.h"

#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace peptail {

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

    bool operator==(const Run&) const = default;
};

/// File names; where two are alike, the paths as given.
std::vector<std::string> run_names(std::span<const Run> runs);
/// Less its extension, and any .gz after that.
std::string default_sample(std::string run_name);

} // namespace peptail
