#include "core/scoring/rscore.h"

#include "core/scoring/precursor_peaks.h"
#include "core/spectra/centroiding.h"
#include "core/spectra/peak_filters.h"

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

/// The paper does not give the number of peaks kept within ±x.
constexpr int peaks_per_neighbourhood = 6;

} // namespace

std::vector<Peak> filter_raid_peaks(std::span<const Peak> peaks, const Precursor& precursor, Tolerance tolerance,
                                    double intensity_cutoff) {
    auto kept = without_reduced_precursors(peaks, precursor);
    const double singly_protonated = precursor.neutral_mass() + proton_mass;
    for (int charge = 1; charge <= precursor.charge; ++charge) {
        for (int k = 0; k < charge; ++k) {
            remove_near(kept, (singly_protonated + (charge - 1 + k) * hydrogen_mass) / charge, 0.05);
        }
    }
    kept = thin(kept, {2 * cluster_gap(tolerance)});
    kept = thin(kept, {27.0 / std::max(1, precursor.charge - 1)}, peaks_per_neighbourhood);
    for (auto& peak : kept) {
        peak.intensity = static_cast<float>(peak.intensity / intensity_cutoff);
    }
    std::erase_if(kept, [](const Peak& peak) { return peak.intensity < 1; });
    return kept;
}

RscoreScorer::RscoreScorer(Tolerance fragment_tolerance, RscoreOptions options)
    : tolerance_(fragment_tolerance), options_(options),
      bin_width_(std::clamp(fragment_tolerance.at(500) / 10, 0.001, 0.02)) {}

void RscoreScorer::prepare(std::span<const Peak> peaks, const Precursor& precursor) {
    ions_.clear();
    for (int charge = 1; charge <= precursor.fragment_charges(); ++charge) {
        for (const auto series : main_series(precursor.activation)) {
            ions_.push_back(ion_binning(series, charge, bin_width_, 0.5));
        }
    }
    const double highest_mz = precursor.neutral_mass() + 10;
    terms_.reset(static_cast<std::int32_t>(highest_mz / bin_width_));
    weights_.reset(static_cast<std::int32_t>(highest_mz / bin_width_));
    for (const auto& peak : filter_raid_peaks(peaks, precursor, tolerance_, options_.intensity_cutoff)) {
        if (peak.mz > highest_mz) {
            break;
        }
        const auto first = static_cast<std::int32_t>(std::ceil((peak.mz - tolerance_.at(peak.mz)) / bin_width_));
        const auto last = static_cast<std::int32_t>((peak.mz + tolerance_.at(peak.mz)) / bin_width_);
        const float ln_intensity = std::log(peak.intensity);
        weights_.update(first, last, [&](std::int32_t bin, float& weight) {
            const float w = options_.weighted ? std::exp(-std::abs(static_cast<float>(bin * bin_width_ - peak.mz))) : 1;
            weight = w * ln_intensity >= terms_.cells()[bin] ? w : weight;
        });
        terms_.update(first, last, [&](std::int32_t bin, float& term) {
            const float w = options_.weighted ? std::exp(-std::abs(static_cast<float>(bin * bin_width_ - peak.mz))) : 1;
            term = std::max(term, w * ln_intensity);
        });
    }
}

void RscoreScorer::score(const LadderBlock& block, BlockScores& scores) const {
    sum_ions(block, ions_, terms_.cells(), scores);
    for (int lane = 0; lane < block_lanes; ++lane) {
        scores[lane] /= static_cast<float>(std::max(1, ion_count(block.lengths[lane])));
    }
}

void RscoreScorer::weighted_counts(const LadderBlock& block, BlockScores& counts) const {
    sum_ions(block, ions_, weights_.cells(), counts);
}

} // namespace peptail
