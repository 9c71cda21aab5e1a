#pragma once

#include "core/chemistry/peptide.h"
#include "core/spectra/precursor.h"
#include "core/spectra/tolerance.h"

#include <vector>

namespace peptail {

/// The strongest of the peaks that are none of the peptide's ions, their isotopes or their neutral losses.
std::vector<Peak> unexplained_peaks(std::span<const Peak> peaks, const Peptide& peptide, const Precursor& precursor,
                                    Tolerance tolerance);

} // namespace peptail
