#include "core/annotation/precursor_peaks.h"

#include "core/spectra/peak_filters.h"

namespace peptail {

std::vector<Peak> without_precursor(std::span<const Peak> peaks, const Precursor& precursor, Tolerance tolerance) {
    auto kept = without_reduced_precursors(peaks, precursor);
    for (const double shift : {0.0, isotope_spacing, 2 * isotope_spacing, -water_mass, -ammonia_mass}) {
        remove_near(kept, precursor.mz + shift / precursor.charge, tolerance.at(precursor.mz));
    }
    return kept;
}

std::vector<Peak> without_reduced_precursors(std::span<const Peak> peaks, const Precursor& precursor) {
    std::vector<Peak> kept(peaks.begin(), peaks.end());
    if (precursor.activation != Activation::collision) {
        constexpr double below = 56; // Da. No residue is this light, so no sequence ion lies in between.
        constexpr double above = 5;
        for (int charge = 1; charge <= precursor.charge; ++charge) {
            const double loss = charge < precursor.charge ? below : above;
            const double centre = (precursor.mz * precursor.charge + (above - loss) / 2) / charge;
            const double half_width = (above + loss) / 2 / charge;
            remove_near(kept, centre, half_width);
        }
    }
    return kept;
}

} // namespace peptail
