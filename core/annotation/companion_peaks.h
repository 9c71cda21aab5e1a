#pragma once

#include "core/annotation/spectrum_annotation.h"

namespace peptail {

/// The isotope peaks of the peptide's matched ions, what is left of its precursor, and its immonium ions.
std::vector<Companion> companion_peaks(std::span<const Peak> peaks, const AnnotatedPeptide& annotated,
                                       Tolerance tolerance);

} // namespace peptail
