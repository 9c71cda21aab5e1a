#pragma once

#include "core/prediction/fragment_ions.h"
#include "core/scoring/scorer.h"
#include "core/scoring/training/rank_training.h"

#include <array>
#include <span>
#include <vector>

namespace peptail {

/// b, y, a, b++, y++, and b and y less water or ammonia.
inline constexpr std::size_t predicted_ion_count = 9;
/// The square roots of the intensities of one cleavage's ions, the peptide's strongest being about 1.
using SiteIntensities = std::array<float, predicted_ion_count>;

/// Predicts fragment intensities with the shipped network, or with the linear model that version-1 files hold.
///
/// That is a model of √intensity on mobile-proton features: whether the charge outnumbers the basic residues, the
/// residues around the bond, where the bond is, and which side has the basic and the neutral-losing residues.
struct FragmentPredictor {
    static std::size_t feature_count();

    /// Of the linear model.
    std::vector<SiteIntensities> coefficients = std::vector<SiteIntensities>(feature_count());
    int network_version = 0;       ///< 0 for the linear model
    bool ion_trap = false;         ///< Whether the network is asked for CID and not HCD
    std::vector<float> adaptation; ///< Empty, or a run's offsets to the network's first layer

    /// For each cleavage site, from the N terminus on.
    std::vector<SiteIntensities> predict(const Peptide& peptide, int charge) const;
    /// The theoretical spectrum. It has all the ion_kinds, where theoretical_peaks() has those of predict().
    std::vector<Peak> predict_peaks(const Peptide& peptide, const Precursor& precursor) const;
    bool operator==(const FragmentPredictor&) const = default;
};

/// The first kinds of each site.
std::vector<SiteIntensities> main_ions(std::span<const SiteIons> sites);

/// The linear model, by ridge regression.
FragmentPredictor fit_fragment_predictor(std::span<const LabelledSpectrum> examples, Tolerance tolerance);

/// What a spectrum has of each of the ions that are predicted.
std::vector<SiteIntensities> observe_ions(const LabelledSpectrum& example, Tolerance tolerance);

/// 1 − 2θ/π, θ being the angle between the two sets of intensities (not their roots): 1 if they are alike.
double spectral_angle(std::span<const SiteIntensities> a, std::span<const SiteIntensities> b);

/// The ions with any intensity, ordered by m/z. After electron transfer, c and z ions are all taken as equal.
std::vector<Peak> theoretical_peaks(const Peptide& peptide, const Precursor& precursor,
                                    std::span<const SiteIntensities> sites);

} // namespace peptail
