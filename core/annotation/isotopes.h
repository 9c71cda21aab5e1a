#pragma once

#include "core/spectra/spectrum.h"
#include "core/spectra/tolerance.h"

#include <span>
#include <vector>

namespace peptail {

/// Drops each peak that can be the isotope, at charge 1 or 2, of the one before it. For high resolution.
std::vector<Peak> without_isotopes(std::span<const Peak> peaks, Tolerance tolerance);

} // namespace peptail
