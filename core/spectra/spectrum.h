#pragma once

#include "core/spectra/peak.h"
#include "core/spectra/survey_window.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace peptail {

/// These numbers are stored in results files: add to them, never change them.
enum class Activation : std::uint8_t { collision = 0, electron = 1, electron_and_collision = 2 };
enum class PeakMode : std::uint8_t { undeclared = 0, centroid = 1, profile = 2 };
enum class Analyser : std::uint8_t { undeclared = 0, ion_trap = 1, high_resolution = 2 };

/// A precursor that a file lists with a mass of its own, as a further PEPMASS or a Z line does.
struct ListedPrecursor {
    double mz = 0;
    int charge = 0; ///< 0 if the file gives none

    bool operator==(const ListedPrecursor&) const = default;
};

/// One MS2 spectrum.
struct Spectrum {
    std::string id;           ///< Native ID or title, in UTF-8
    double precursor_mz = 0;  ///< 0 if the file gives none
    std::vector<int> charges; ///< Those to try; empty if the file gives none
    std::optional<double> retention_seconds;
    double isolation_low_mz = 0; ///< Both 0 if the file gives no isolation window
    double isolation_high_mz = 0;
    bool negative = false;
    Activation activation = Activation::collision;
    PeakMode mode = PeakMode::undeclared;
    Analyser analyser = Analyser::undeclared;
    std::uint32_t scan = 0;  ///< A scan number given apart from the ID, as by MGF's SCANS; otherwise 0
    std::vector<Peak> peaks; ///< Ordered by m/z
    /// If there are any, these are searched in place of `precursor_mz` at its `charges`.
    std::vector<ListedPrecursor> listed_precursors;
    std::optional<double> ion_mobility; ///< 1/K₀, in V s/cm²
    bool activation_declared = false;   ///< Otherwise `activation` is only the default
    double faims_volts = 0;             ///< The compensation voltage, if there is one
    SurveyWindow survey;                ///< Like the peaks, it stays in the results file once the spectrum is searched
    /// The reporter ions' part of its MS3 scan, if it has one. They stay in the results file too.
    std::optional<std::vector<Peak>> ms3_reporters;

    bool operator==(const Spectrum&) const = default;
};

} // namespace peptail
