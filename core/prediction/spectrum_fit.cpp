#include "core/prediction/spectrum_fit.h"

#include "core/annotation/ion_matches.h"

#include <algorithm>
#include <numeric>

namespace peptail {
namespace {

constexpr int fit_sweeps = 50;

/// One peptide's predicted intensities, on the observed peaks.
struct Template {
    std::vector<double> on_peaks;
    double squares = 0; ///< Of all of them, with those that no peak meets
};

Template place_on_peaks(std::span<const Peak> peaks, std::span<const Peak> predicted, Tolerance tolerance) {
    Template placed{std::vector<double>(peaks.size())};
    for (const auto& ion : predicted) {
        if (const auto peak = strongest_peak_at(peaks, ion.mz, tolerance)) {
            placed.on_peaks[*peak] += ion.intensity;
        } else if (!peaks.empty() && ion.mz > peaks.front().mz && ion.mz < peaks.back().mz) {
            placed.squares += static_cast<double>(ion.intensity) * ion.intensity;
        }
    }
    placed.squares += std::inner_product(placed.on_peaks.begin(), placed.on_peaks.end(), placed.on_peaks.begin(), 0.0);
    return placed;
}

/// By coordinate descent, which for a few peptides that share few peaks settles at once.
std::vector<double> non_negative_amounts(std::span<const Peak> peaks, std::span<const Template> templates) {
    const auto dot = [](const Template& a, const std::vector<double>& b) {
        return std::inner_product(a.on_peaks.begin(), a.on_peaks.end(), b.begin(), 0.0);
    };
    std::vector<double> observed(peaks.size());
    std::ranges::transform(peaks, observed.begin(), &Peak::intensity);
    std::vector<double> matches;
    std::vector<std::vector<double>> overlaps;
    for (const auto& one : templates) {
        matches.push_back(dot(one, observed));
        auto& row = overlaps.emplace_back();
        for (const auto& other : templates) {
            row.push_back(&other == &one ? 0 : dot(one, other.on_peaks));
        }
    }
    std::vector<double> amounts(templates.size());
    for (int sweep = 0; sweep < fit_sweeps; ++sweep) {
        for (std::size_t i = 0; i < templates.size(); ++i) {
            const double of_others = std::inner_product(amounts.begin(), amounts.end(), overlaps[i].begin(), 0.0);
            amounts[i] = templates[i].squares > 0 ? std::max(0.0, (matches[i] - of_others) / templates[i].squares) : 0;
        }
    }
    return amounts;
}

} // namespace

SpectrumFit fit_spectrum(std::span<const Peak> peaks, std::span<const std::vector<Peak>> predicted,
                         Tolerance tolerance) {
    std::vector<Template> templates;
    for (const auto& ions : predicted) {
        templates.push_back(place_on_peaks(peaks, ions, tolerance));
    }
    const auto amounts = non_negative_amounts(peaks, templates);
    SpectrumFit fit{std::vector(templates.size(), std::vector<float>(peaks.size())),
                    std::vector<double>(templates.size())};
    double total = 0;
    for (std::size_t peak = 0; peak < peaks.size(); ++peak) {
        total += peaks[peak].intensity;
        double fitted = 0;
        for (std::size_t i = 0; i < templates.size(); ++i) {
            fitted += amounts[i] * templates[i].on_peaks[peak];
        }
        for (std::size_t i = 0; fitted > 0 && i < templates.size(); ++i) {
            const double taken = peaks[peak].intensity * amounts[i] * templates[i].on_peaks[peak] / fitted;
            fit.taken[i][peak] = static_cast<float>(taken);
            fit.shares[i] += taken;
        }
    }
    for (double& share : fit.shares) {
        share = total > 0 ? share / total : 0;
    }
    return fit;
}

} // namespace peptail
