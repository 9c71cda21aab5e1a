#pragma once

#include "core/spectra/spectrum.h"
#include "core/spectra/tolerance.h"

#include <span>

namespace peptail {

/// Zhang's similarity index as section 4.2 of Li, Eng and Stephens has it: Σ √(y_o y_t) / √(Σ y_o × Σ y_t), from 0 to
/// 1. Peaks stand at one location if they are within the tolerance, and each counts once. Both spectra are cleaned.
double similarity_index(std::span<const Peak> theoretical, std::span<const Peak> observed, Tolerance tolerance);

} // namespace peptail
