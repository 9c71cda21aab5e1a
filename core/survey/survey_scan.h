#pragma once

#include "core/spectra/spectrum.h"

#include <optional>
#include <span>
#include <vector>

namespace peptail {

/// An MS1 scan.
struct SurveyScan {
    std::vector<Peak> peaks; ///< Ordered by m/z
    double seconds = 0;
    PeakMode mode = PeakMode::undeclared;
    Analyser analyser = Analyser::undeclared;
    double faims_volts = 0;         ///< The compensation voltage. Scans at another one see other ions
    std::size_t spectra_before = 0; ///< The MS2 spectra that the file has before it
};

/// Makes a peak of each local maximum of a profile scan, and drops points of no intensity.
void centroid(SurveyScan& scan);

} // namespace peptail
