#pragma once

#include "core/scoring/training/rank_training.h"
#include "core/scoring/scorer.h"

#include <array>
#include <span>
#include <vector>

namespace peptail {

/// b, y, a, b++, y++, and b and y less water or ammonia.
inline constexpr std::size_t predicted_ion_count = 9;
/// The square roots of the intensities of one cleavage's ions, the peptide's strongest being about 1.
using SiteIntensities = std::array<float, predicted_ion_count>;

/// A linear model of √intensity on mobile-proton features: whether the charge outnumbers the basic residues, the
/// residues around the bond, where the bond is, and which side has the basic and the neutral-losing residues.
struct FragmentPredictor {
    static std::size_t feature_count();

    std::vector<SiteIntensities> coefficients = std::vector<SiteIntensities>(feature_count());

    /// For each cleavage site, from the N terminus on.
    std::vector<SiteIntensities> predict(const Peptide& peptide, int charge) const;
    bool operator==(const FragmentPredictor&) const = default;
};

/// By ridge regression.
FragmentPredictor fit_fragment_predictor(std::span<const LabelledSpectrum> examples, Tolerance tolerance);

/// What a spectrum has of each of the ions that are predicted.
std::vector<SiteIntensities> observe_ions(const LabelledSpectrum& example, Tolerance tolerance);

/// 1 − 2θ/π, θ being the angle between the two sets of intensities (not their roots): 1 if they are alike.
double spectral_angle(std::span<const SiteIntensities> a, std::span<const SiteIntensities> b);

/// The ions with any intensity, ordered by m/z. After electron transfer, c and z ions are all taken as equal.
std::vector<Peak> theoretical_peaks(const Peptide& peptide, const Precursor& precursor,
                                    std::span<const SiteIntensities> sites);

} // namespace peptail
