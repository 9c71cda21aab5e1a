#pragma once

#include "core/chemistry/peptide.h"
#include "core/spectra/spectrum.h"

namespace peptail {

/// A spectrum of one charge, and the peptide that gave it.
struct LabelledSpectrum {
    Spectrum spectrum;
    Peptide peptide;
};

} // namespace peptail
