#pragma once

#include "core/spectra/spectrum.h"

#include <cstddef>
#include <map>

namespace peptail {

/// Tells data-independent acquisition from the isolation windows of a run.
class DiaDetector {
public:
    void take(const Spectrum& spectrum);
    /// How many of the spectra look data-independent; 0 if the run does not.
    std::size_t count() const;

private:
    struct Window {
        std::size_t visits = 0;
        double width = 0;
    };

    std::size_t in_a_cycle() const;

    std::size_t spectra_ = 0;
    std::size_t wide_ = 0;
    std::map<double, Window> windows_; ///< By their centres
};

} // namespace peptail
