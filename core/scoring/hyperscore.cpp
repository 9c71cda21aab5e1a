#include "core/scoring/hyperscore.h"

#include "core/annotation/precursor_peaks.h"
#include "core/spectra/peak_filters.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace peptail {

std::vector<Peak> filter_hyperscore_peaks(std::span<const Peak> peaks, const Precursor& precursor) {
    auto kept = without_reduced_precursors(peaks, precursor);
    const auto from_200 = std::ranges::lower_bound(kept, 200, {}, &Peak::mz);
    const auto deisotoped = thin({from_200, kept.end()}, {0.95});
    kept.erase(from_200, kept.end());
    kept.insert(kept.end(), deisotoped.begin(), deisotoped.end());
    remove_near(kept, precursor.mz, 2.0 / precursor.charge);
    constexpr double lowest_mz = 150;
    remove_near(kept, 0, lowest_mz);
    const float base = kept.empty() ? 1 : std::ranges::max(kept, {}, &Peak::intensity).intensity;
    for (auto& peak : kept) {
        peak.intensity = peak.intensity / base * 100;
    }
    std::erase_if(kept, [](const Peak& peak) { return peak.intensity < 1; });
    constexpr Tolerance least_spacing{1.5};
    constexpr std::size_t most_peaks = 50;
    return keep_strongest(thin(kept, least_spacing), most_peaks);
}

void HyperscoreScorer::prepare(std::span<const Peak> peaks, const Precursor& precursor) {
    finder_.reset(filter_hyperscore_peaks(peaks, precursor));
    ions_ = main_ions(precursor);
}

void HyperscoreScorer::score(const LadderBlock& block, BlockScores& scores) const {
    for (int lane = 0; lane < block_lanes; ++lane) {
        std::array<int, 2> counts{};
        double factorials = 1;
        double intensity = 0;
        for_each_ion(block, lane, ions_, [&](const IonBinning& ion, double mz) {
            float strongest = 0;
            finder_.near(mz, [&](std::size_t i) { strongest = std::max(strongest, finder_.peaks()[i].intensity); });
            if (strongest > 0) {
                intensity += strongest;
                int& matched = counts[ion.on_prefix ? 0 : 1];
                ++matched;
                factorials = std::min(factorials * matched, 1e300);
            }
        });
        scores[lane] = intensity > 0 ? static_cast<float>(4 * std::log10(intensity * factorials)) : 0;
    }
}

} // namespace peptail
