#pragma once

#include "core/spectra/spectrum.h"
#include "core/spectra/tolerance.h"

#include <span>
#include <vector>

namespace peptail {

/// A spectrum as a sum of its peptides' predicted spectra.
struct SpectrumFit {
    /// For each peptide, the intensity that it takes of each peak. Together they take no more than the peak has.
    std::vector<std::vector<float>> taken;
    std::vector<double> shares; ///< For each peptide, of the spectrum's whole intensity
};

/// Finds the peptides' amounts by non-negative least squares, and divides each peak that they predict among them in
/// proportion. `predicted` has each one's peaks, with intensities on any scale.
SpectrumFit fit_spectrum(std::span<const Peak> peaks, std::span<const std::vector<Peak>> predicted,
                         Tolerance tolerance);

} // namespace peptail
