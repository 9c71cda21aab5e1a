#pragma once

#include "core/prediction/likelihood.h"

namespace peptail {

/// Cleaned spectra of one peptide.
struct SpectrumPair {
    std::vector<Peak> theoretical;
    std::vector<Peak> observed;
};

/// The paper trains on this many pairs of a charge.
inline constexpr std::size_t fewest_training_pairs = 50;

/// Eq. 2.6: finds the best configurations and the best parameters in turn.
EmissionModel train_emission_model(std::span<const SpectrumPair> pairs, Tolerance tolerance);

} // namespace peptail
