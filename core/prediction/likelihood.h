#pragma once

#include "core/spectra/spectrum.h"
#include "core/spectra/tolerance.h"

#include <array>
#include <span>
#include <vector>

// The emission model of Li, Eng and Stephens (2012). All spectra here are cleaned ones.
namespace peptail {

/// θ₀, for one charge. Errors are in units of the tolerance w, so one model serves any tolerance.
struct EmissionModel {
    static constexpr std::size_t bins = 10;

    double mu = -2;  ///< The mean of the spectra's own intercepts, where the search for each starts
    double beta = 3; ///< Eq. 2.5
    double sigma = 0.3;
    double offset = 0;                    ///< The mean error
    std::array<double, bins - 1> edges{}; ///< Between the bins of observed intensity
    std::array<double, bins> ln_ratios{}; ///< ln f₁/f₀ in each

    std::size_t bin_of(double intensity) const;
    bool operator==(const EmissionModel&) const = default;
};

/// A theoretical peak that may have emitted an observed one.
struct Emission {
    std::uint32_t theoretical = 0;
    std::uint32_t observed = 0;
    double error = 0; ///< In units of the tolerance
    double gain = 0;  ///< What it adds to ln L̂, but for μ and the count of emissions
};

/// The emissions, no two of which share a peak, with the greatest sum of gain + `bonus`. `pairs` are ordered by
/// theoretical and then observed peak.
std::vector<Emission> best_configuration(std::span<const Emission> pairs, double bonus);

struct LikelihoodMatch {
    /// ln S of Eq. 2.7, less the ln likelihood of the spectrum as pure noise, which all candidates share.
    double score = 0;
    double mu = 0;
    std::vector<Emission> emissions;
};

/// Maximises L̂ (Eq. 2.4) over the configuration and μ in turn.
LikelihoodMatch match_likelihood(std::span<const Peak> theoretical, std::span<const Peak> observed,
                                 const EmissionModel& model, Tolerance tolerance);

/// Eq. 2.8, from the scores of one spectrum's candidates.
std::vector<double> posterior_probabilities(std::span<const double> scores);

} // namespace peptail
