#pragma once

#include "core/spectra/peak.h"

#include <vector>

namespace peptail {

/// An isotope envelope that reaches into the isolation window of an MS2 spectrum.
struct SurveyPrecursor {
    double mz = 0; ///< Monoisotopic
    int charge = 0;
    float intensity = 0;      ///< Of all its isotopes, at the time of the spectrum
    float window_share = 0;   ///< Of the intensity in the window
    float envelope_fit = 0;   ///< The cosine between its isotopes and those of an average peptide
    std::vector<float> trace; ///< Its chromatogram, at SurveyWindow::seconds

    bool operator==(const SurveyPrecursor&) const = default;
};

/// What the MS1 scans around an MS2 spectrum show of its isolation window. All is empty if there are none.
struct SurveyWindow {
    std::vector<SurveyPrecursor> precursors; ///< The largest share first
    std::vector<Peak> peaks;                 ///< Of the nearest scan, in and around the window
    std::vector<float> seconds;              ///< Of the scans before and after

    bool empty() const { return seconds.empty(); }
    bool operator==(const SurveyWindow&) const = default;
};

} // namespace peptail
