#pragma once

#include "core/prediction/fragment_predictor.h"

#include <string>
#include <unordered_map>

namespace peptail {

/// Predicted or measured intensities that stand in for the predictor's. A peptide's decoy gets the same ones, ion
/// for ion, so that the library favours neither.
class SpectralLibrary {
public:
    SpectralLibrary() = default;
    SpectralLibrary(std::span<const LabelledSpectrum> spectra, Tolerance tolerance);

    /// Null if the library has neither the peptide nor its reverse at this charge.
    const std::vector<SiteIntensities>* find(const Peptide& peptide, int charge) const;

private:
    std::unordered_map<std::string, std::vector<SiteIntensities>> entries_;
};

} // namespace peptail
