#pragma once

#include "core/survey/survey_scan.h"

namespace peptail {

/// How far apart two measurements of one ion may be in accurate MS1 scans.
inline constexpr double survey_ppm = 10;

/// The shares of a peptide's first isotope peaks, by a Poisson model of average composition.
std::vector<double> expected_isotopes(double neutral_mass, std::size_t count);

/// Finds the isotope envelopes in a spectrum's isolation window, and follows each over time. `scans` are centroided,
/// in order of time, and around the spectrum, which must have a retention time.
SurveyWindow survey_window(const Spectrum& spectrum, std::span<const SurveyScan* const> scans);

/// The one with this monoisotopic m/z and charge, or null.
const SurveyPrecursor* find_envelope(const SurveyWindow& window, double mz, int charge);

} // namespace peptail
