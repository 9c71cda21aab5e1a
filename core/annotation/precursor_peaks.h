#pragma once

#include "core/spectra/precursor.h"
#include "core/spectra/tolerance.h"

#include <span>
#include <vector>

namespace peptail {

/// Removes the unfragmented precursor with its isotopes and its losses of water and ammonia. After electron
/// transfer, also removes its charge-reduced forms and their small losses.
std::vector<Peak> without_precursor(std::span<const Peak> peaks, const Precursor& precursor, Tolerance tolerance);

/// Only the removal of the charge-reduced forms, for scores whose own conditioning assumes collisions.
std::vector<Peak> without_reduced_precursors(std::span<const Peak> peaks, const Precursor& precursor);

} // namespace peptail
