#include "core/scoring/ion_matching.h"

namespace peptail {

std::vector<IonBinning> main_ions(const Precursor& precursor, double width, double offset) {
    std::vector<IonBinning> ions;
    for (int charge = 1; charge <= precursor.fragment_charges(); ++charge) {
        for (const auto series : main_series(precursor.activation)) {
            ions.push_back(ion_binning(series, charge, width, offset));
        }
    }
    return ions;
}

void PeakFinder::reset(std::vector<Peak> peaks) {
    peaks_ = std::move(peaks);
    first_from_.assign(1, 0);
    for (std::uint32_t i = 0; i < peaks_.size(); ++i) {
        first_from_.resize(static_cast<std::size_t>(std::min(peaks_[i].mz, heaviest_peptide)) + 1, i);
    }
}

} // namespace peptail
