#include "core/scoring/rscore.h"

#include "core/annotation/precursor_peaks.h"
#include "core/scoring/ion_matching.h"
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
    : tolerance_(is_low_resolution(fragment_tolerance) ? Tolerance{std::max(1.0, fragment_tolerance.at(1000))}
                                                       : fragment_tolerance),
      options_(options), bin_width_(std::clamp(fragment_tolerance.at(500) / 10, 0.001, 0.02)) {}

void RscoreScorer::prepare(std::span<const Peak> peaks, const Precursor& precursor) {
    ions_ = main_ions(precursor, bin_width_, 0.5);
    peaks_ = filter_raid_peaks(peaks, precursor, tolerance_, options_.intensity_cutoff);
    const double highest_mz = precursor.neutral_mass() + 10;
    terms_.reset(static_cast<std::int32_t>(highest_mz / bin_width_));
    weights_.reset(static_cast<std::int32_t>(highest_mz / bin_width_));
    for (const auto& peak : peaks_) {
        if (peak.mz > highest_mz) {
            break;
        }
        const auto first = static_cast<std::int32_t>(std::ceil((peak.mz - tolerance_.at(peak.mz)) / bin_width_));
        const auto last = static_cast<std::int32_t>((peak.mz + tolerance_.at(peak.mz)) / bin_width_);
        const float ln_intensity = std::log(peak.intensity);
        const auto weight_at = [&](std::int32_t bin) {
            return options_.weighted ? std::exp(-std::abs(static_cast<float>(bin * bin_width_ - peak.mz))) : 1;
        };
        weights_.update(first, last, [&](std::int32_t bin, float& weight) {
            weight = weight_at(bin) * ln_intensity >= terms_.cells()[bin] ? weight_at(bin) : weight;
        });
        terms_.update(first, last,
                      [&](std::int32_t bin, float& term) { term = std::max(term, weight_at(bin) * ln_intensity); });
    }
}

float RscoreScorer::site_term(double prefix, double suffix) const {
    const auto terms = terms_.cells();
    float sum = 0;
    for (const auto& ion : ions_) {
        const auto bin = static_cast<std::ptrdiff_t>((ion.on_prefix ? prefix : suffix) * ion.scale + ion.shift);
        sum += terms[std::clamp<std::ptrdiff_t>(bin, 0, std::ssize(terms) - 1)];
    }
    return sum;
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
