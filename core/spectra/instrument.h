#pragma once

#include "core/spectra/spectrum.h"
#include "core/spectra/tolerance.h"

#include <vector>

namespace peptail {

/// How accurately a spectrum was measured, as a search takes it. Runs and analysers may each have their own.
struct Instrument {
    Tolerance precursor_tolerance;
    Tolerance fragment_tolerance;
    double precursor_offset = 0; ///< ppm by which it reads high
    double fragment_offset = 0;
    std::vector<int> isotope_errors;
    double centroid_gap = 0; ///< RAId_DbS's ε in Da; 0 for that which suits the fragment tolerance

    /// The spectrum's peaks as they are searched: centroided, and less the fragment offset.
    std::vector<Peak> searched_peaks(const Spectrum& spectrum) const;
    bool operator==(const Instrument&) const = default;
};

} // namespace peptail
