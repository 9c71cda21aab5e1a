#include "core/quantification/reporter_intensities.h"

#include "core/quantification/reporter_kits.h"
#include "core/spectra/peak_filters.h"

#include <algorithm>
#include <numeric>

namespace peptail {

double reporter_tolerance(const IsobaricTag& tag, bool low_resolution) {
    // TMT's N and C channels are 0.0063 apart. Arginine has an ion 0.021 from iTRAQ's 115.
    return low_resolution ? 0.3 : tag.name.starts_with("TMT") ? 0.003 : 0.015;
}

std::vector<float> reporter_intensities(std::span<const Peak> peaks, const IsobaricTag& tag, bool low_resolution) {
    const auto& nominal = reporter_kits().front().channels;
    std::vector<float> intensities(tag.channels.size());
    for (std::size_t i = 0; i < intensities.size(); ++i) {
        const auto& channel = tag.channels[i];
        if (low_resolution && tag.name.starts_with("TMT") && std::ranges::count(nominal, channel.name) == 0) {
            continue;
        }
        for (const auto& peak : peaks_near(peaks, channel.mz, reporter_tolerance(tag, low_resolution))) {
            intensities[i] = std::max(intensities[i], peak.intensity);
        }
    }
    return intensities;
}

ImpurityCorrection::ImpurityCorrection(std::span<const std::string> channels, std::span<const Impurity> impurities,
                                       double tolerance)
    : shares_(channels.size(), std::vector<double>(channels.size())), overlaps_(shares_) {
    for (std::size_t reagent = 0; reagent < channels.size(); ++reagent) {
        if (std::ranges::count(impurities, channels[reagent], &Impurity::channel) == 0) {
            shares_[reagent][reagent] = 1;
        }
        for (std::size_t seen = 0; seen < channels.size(); ++seen) {
            const double mz = find_reporter_channel(channels[seen])->mz;
            for (const auto& impurity : impurities) {
                const bool falls_here =
                    impurity.channel == channels[reagent] && std::abs(impurity.mz - mz) <= tolerance;
                shares_[reagent][seen] += falls_here ? impurity.share : 0;
            }
        }
    }
    for (std::size_t a = 0; a < channels.size(); ++a) {
        for (std::size_t b = 0; b < channels.size(); ++b) {
            overlaps_[a][b] = std::inner_product(shares_[a].begin(), shares_[a].end(), shares_[b].begin(), 0.0);
        }
    }
}

// By coordinate descent, which settles in a few sweeps since the matrix is near the identity.
std::vector<float> ImpurityCorrection::operator()(std::span<const float> measured) const {
    constexpr int sweeps = 20;
    std::vector<double> matches(shares_.size());
    for (std::size_t i = 0; i < shares_.size(); ++i) {
        matches[i] = std::inner_product(shares_[i].begin(), shares_[i].end(), measured.begin(), 0.0);
    }
    std::vector<double> amounts(shares_.size());
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        for (std::size_t i = 0; i < amounts.size(); ++i) {
            const double fitted = std::inner_product(amounts.begin(), amounts.end(), overlaps_[i].begin(), 0.0);
            amounts[i] = measured[i] > 0 ? std::max(0.0, amounts[i] + (matches[i] - fitted) / overlaps_[i][i]) : 0;
        }
    }
    return {amounts.begin(), amounts.end()};
}

std::optional<double> precursor_purity(const Hit& hit, const Spectrum& spectrum, const SurveyWindow& window,
                                       double offset_ppm) {
    constexpr double reach_ppm = 15;
    const auto [low, high] = isolation_window(spectrum);
    const double mz = mz_of(neutral_mass(hit.peptide), hit.charge) * (1 + offset_ppm * 1e-6);
    const double step = isotope_spacing / hit.charge;
    double own = 0;
    double all = 0;
    for (const auto& peak : peaks_near(window.peaks, (low + high) / 2, (high - low) / 2)) {
        // An impure tag gives a peak one isotope below the monoisotopic one.
        const double isotope = std::clamp(std::round((peak.mz - mz) / step), -1.0, 6.0);
        own += std::abs(peak.mz - mz - isotope * step) <= mz * reach_ppm * 1e-6 ? peak.intensity : 0;
        all += peak.intensity;
    }
    return all > 0 ? std::optional(own / all) : std::nullopt;
}

} // namespace peptail
