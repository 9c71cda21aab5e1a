#include "core/scoring/massmatrix.h"

#include "core/annotation/precursor_peaks.h"
#include "core/support/tails.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

namespace peptail {

void MassMatrixScorer::prepare(std::span<const Peak> peaks, const Precursor& precursor) {
    auto kept = without_reduced_precursors(peaks, precursor);
    const float base = kept.empty() ? 1 : std::ranges::max(kept, {}, &Peak::intensity).intensity;
    total_intensity_ = 0;
    double squares = 0;
    for (auto& peak : kept) {
        peak.intensity /= base;
        total_intensity_ += peak.intensity;
        squares += static_cast<double>(peak.intensity) * peak.intensity;
    }
    const auto count = static_cast<double>(kept.size());
    intensity_variance_ =
        count > 1 ? std::max(0.0, squares - total_intensity_ * total_intensity_ / count) / (count - 1) : 0;
    lowest_mz_ = kept.empty() ? 0 : kept.front().mz - tolerance_.at(kept.front().mz);
    highest_mz_ = kept.empty() ? 1 : kept.back().mz + tolerance_.at(kept.back().mz);
    matched_by_.resize(kept.size());
    pp_values_.clear();
    finder_.reset(std::move(kept));
    ions_ = main_ions(precursor);
}

MassMatrixScorer::Match MassMatrixScorer::match(const LadderBlock& block, int lane) const {
    Match found{.length = block.lengths[lane]};
    ++peptides_;
    for_each_ion(block, lane, ions_, [&](const IonBinning&, double mz) {
        found.ions += mz >= lowest_mz_ && mz <= highest_mz_ ? 1 : 0;
        finder_.near(mz, [&](std::size_t i) {
            if (std::exchange(matched_by_[i], peptides_) != peptides_) {
                ++found.peaks;
                found.intensity += finder_.peaks()[i].intensity;
            }
        });
    });
    return found;
}

double MassMatrixScorer::value(const Match& match, Which which) const {
    if (match.peaks == 0) {
        return 0;
    }
    if (which == &MassMatrixScores::descriptive) {
        return 100 * match.intensity * std::pow(match.intensity / total_intensity_, 2) *
               std::max(0.0, 1 - min_matched_ions_ / match.peaks) / std::sqrt(match.length);
    }
    const auto n = static_cast<int>(finder_.peaks().size());
    const double window = 2 * tolerance_.at((lowest_mz_ + highest_mz_) / 2);
    const double p2 = std::min(1.0, std::max(1, match.ions) * window / (highest_mz_ - lowest_mz_)); // Eq. 8
    if (which == &MassMatrixScores::pp) {
        const auto [known, is_new] = pp_values_.try_emplace((std::int64_t{match.ions} << 32) + match.peaks);
        if (is_new) {
            known->second = std::abs(ln_binomial_tail(n, match.peaks, p2)) / std::numbers::ln10;
        }
        return known->second;
    }
    const double mean = total_intensity_ / n;
    const double variance = n * (p2 * (1 - p2) * mean * mean + p2 * intensity_variance_); // Eq. 21
    return variance > 0
               ? std::abs(ln_normal_tail((match.intensity - n * p2 * mean) / std::sqrt(variance))) / std::numbers::ln10
               : 0;
}

void MassMatrixScorer::score(const LadderBlock& block, BlockScores& scores) const {
    for (int lane = 0; lane < block_lanes; ++lane) {
        scores[lane] = static_cast<float>(value(match(block, lane), which_));
    }
}

MassMatrixScores MassMatrixScorer::evaluate(const Peptide& peptide) const {
    const auto found = match(ladder_of(peptide, grid()), 0);
    return {value(found, &MassMatrixScores::descriptive), value(found, &MassMatrixScores::pp),
            value(found, &MassMatrixScores::pp2)};
}

} // namespace peptail
