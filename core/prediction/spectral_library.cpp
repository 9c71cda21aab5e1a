#include "core/prediction/spectral_library.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace peptail {
namespace {

/// By residue masses to 0.01 Da, so that neither I and L nor the spelling of a modification matters.
std::string key_of(std::span<const double> masses, int charge) {
    return fmt::format("{:.2f}/{}", fmt::join(masses, " "), charge);
}

} // namespace

SpectralLibrary::SpectralLibrary(std::span<const LabelledSpectrum> spectra, Tolerance tolerance) {
    for (const auto& entry : spectra) {
        entries_.try_emplace(key_of(residue_masses(entry.peptide), entry.spectrum.charges.at(0)),
                             observe_ions(entry, tolerance));
    }
}

const std::vector<SiteIntensities>* SpectralLibrary::find(const Peptide& peptide, int charge) const {
    if (entries_.empty()) {
        return nullptr;
    }
    // The peptide itself, then each way in which a decoy is made: keeping the last residue, the first, or both.
    const auto length = static_cast<int>(peptide.sequence.size());
    for (const auto& [from, to] :
         {std::pair(0, 0), std::pair(0, length - 1), std::pair(1, length), std::pair(1, length - 1)}) {
        auto masses = residue_masses(peptide);
        std::reverse(masses.begin() + from, masses.begin() + to);
        if (const auto found = entries_.find(key_of(masses, charge)); found != entries_.end()) {
            return &found->second;
        }
    }
    return nullptr;
}

} // namespace peptail
