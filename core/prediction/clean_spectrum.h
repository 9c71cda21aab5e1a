#pragma once

#include "core/scoring/scorer.h"
#include "core/spectra/tolerance.h"

#include <span>
#include <vector>

// The likelihood model's preprocessing: pool neighbouring peaks, divide the intensities by their 90th percentile,
// and take the fourth root.
namespace peptail {

/// Also drops the precursor and the isotope peaks, and keeps the 100 strongest.
std::vector<Peak> clean_observed(std::span<const Peak> peaks, const Precursor& precursor, Tolerance tolerance);

/// Keeps only what lies within the range of the cleaned `observed` peaks.
std::vector<Peak> clean_theoretical(std::vector<Peak> peaks, std::span<const Peak> observed, Tolerance tolerance);

} // namespace peptail
