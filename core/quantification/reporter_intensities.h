#pragma once

#include "core/annotation/reporter_ions.h"
#include "core/results/hit.h"
#include "core/results/quantification.h"

namespace peptail {

/// How far from its channel a reporter ion may lie, in m/z.
double reporter_tolerance(const IsobaricTag& tag, bool low_resolution);

/// For each of the tag's channels, the strongest centroided peak there, or 0. At low resolution a TMT peak goes to the
/// channel that TMT6 has at its nominal mass.
std::vector<float> reporter_intensities(std::span<const Peak> peaks, const IsobaricTag& tag, bool low_resolution);

/// Takes the reagents' impurities back, by non-negative least squares.
class ImpurityCorrection {
public:
    /// What falls further than `tolerance` from all `channels` is lost. A reagent without impurities is taken as pure.
    ImpurityCorrection(std::span<const std::string> channels, std::span<const Impurity> impurities, double tolerance);

    /// A channel that was not seen stays 0.
    std::vector<float> operator()(std::span<const float> measured) const;

private:
    std::vector<std::vector<double>> shares_;   ///< For each reagent, in each channel
    std::vector<std::vector<double>> overlaps_; ///< The products of those
};

/// The share of the isolation window's intensity, in the nearest MS1 scan, that the hit's own isotopes have.
std::optional<double> precursor_purity(const Hit& hit, const Spectrum& spectrum, const SurveyWindow& window,
                                       double offset_ppm);

} // namespace peptail
