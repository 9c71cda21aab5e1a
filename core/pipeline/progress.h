#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <stop_token>
#include <string>

namespace peptail {

struct Progress {
    enum class Stage : std::uint8_t {
        reading_proteins,
        digesting,
        detecting_instrument,
        searching,
        rescoring,
        seeking_coeluted,
        writing
    };

    Stage stage = Stage::reading_proteins;
    std::size_t spectra_done = 0;
    double fraction = 0; ///< Of the stage; for the search, estimated from the sizes of the files
};

/// In a few words.
std::string describe(const Progress& progress);

/// How a caller watches and stops a search.
struct JobControl {
    std::stop_token stop;
    /// Called from any thread, one call at a time, and at most about 20 times a second.
    std::function<void(const Progress&)> report;
};

} // namespace peptail
