#include "core/quantification/elution_profile.h"

#include "core/chemistry/masses.h"
#include "core/survey/envelopes.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace peptail {
namespace {

/// Two peaks are apart if the valley between them is under this share of the lower one.
constexpr float deepest_shared_valley = 0.6F;
constexpr float faded_share = 0.02F;
constexpr float longest_scan_gap = 30; // s
constexpr double least_envelope_fit = 0.75;

/// The stretches between deep valleys, which share their ends.
std::vector<SurveyMap::Scans> split_at_valleys(std::span<const float> smooth, std::span<const float> seconds) {
    std::vector<SurveyMap::Scans> stretches;
    std::size_t first = 0;
    std::size_t valley = 0;
    float top = 0;
    for (std::size_t scan = 0; scan < smooth.size(); ++scan) {
        if (scan > 0 && seconds[scan] - seconds[scan - 1] > longest_scan_gap) {
            stretches.push_back({first, scan});
            first = scan;
            top = 0;
        } else if (smooth[valley] < deepest_shared_valley * std::min(top, smooth[scan])) {
            stretches.push_back({first, valley + 1});
            first = valley;
            top = 0;
        }
        if (smooth[scan] >= top || smooth[scan] < smooth[valley]) {
            valley = scan;
        }
        top = std::max(top, smooth[scan]);
    }
    stretches.push_back({first, smooth.size()});
    return stretches;
}

double cosine_between(const auto& a, const auto& b) {
    const auto dot = [](const auto& x, const auto& y) {
        return std::inner_product(x.begin(), x.end(), y.begin(), 0.0, std::plus(), std::multiplies<double>());
    };
    return dot(a, b) / std::sqrt(dot(a, a) * dot(b, b) + 1e-30);
}

} // namespace

ElutionProfile::ElutionProfile(const SurveyMap& map, std::span<const double> mz, int charge,
                               const RunChromatography& run, SurveyMap::Scans scans)
    : map_(map), run_(run), scans_(scans), seconds_(map.seconds(scans)) {
    channels_.reserve(mz.size());
    for (const double one : mz) {
        channels_.push_back(trace_channel(one * (1 + run.offset_ppm * 1e-6), charge));
    }
}

ElutionProfile::Channel ElutionProfile::trace_channel(double mz, int charge) const {
    constexpr float most_excess = 2; // Over an average peptide, which sulphur and noise may explain
    const auto expected = expected_isotopes(neutral_mass_of(mz, charge), 10);
    const auto strongest =
        static_cast<std::size_t>(std::max_element(expected.begin(), expected.end() - 1) - expected.begin());
    const std::size_t first = strongest > 0 ? strongest - 1 : 0;
    Channel channel{.strongest = strongest - first, .below_mz = mz - isotope_spacing / charge};
    for (std::size_t i = 0; i < traced_isotopes; ++i) {
        const double isotope_mz = mz + static_cast<double>(first + i) * isotope_spacing / charge;
        channel.isotopes[i] = map_.trace(isotope_mz, run_.tolerance_ppm, scans_);
        channel.expected[i] = expected[first + i];
    }
    const auto traced_share =
        static_cast<float>(std::accumulate(channel.expected.begin(), channel.expected.end(), 0.0));
    const auto& leading = channel.isotopes[channel.strongest].intensities;
    channel.intensities.resize(seconds_.size());
    for (std::size_t i = 0; i < traced_isotopes; ++i) {
        const auto most = most_excess * static_cast<float>(channel.expected[i] / expected[strongest]);
        for (std::size_t scan = 0; scan < seconds_.size(); ++scan) {
            channel.intensities[scan] +=
                std::min(channel.isotopes[i].intensities[scan], most * leading[scan]) / traced_share;
        }
    }
    return channel;
}

// By repeated (¼, ½, ¼), which tends to a Gaussian, here of a fifth of the usual peak's width.
std::vector<float> ElutionProfile::smoothed() const {
    constexpr int most_passes = 32;
    std::vector<float> smooth(seconds_.size());
    for (const auto& channel : channels_) {
        std::ranges::transform(smooth, channel.intensities, smooth.begin(), std::plus());
    }
    if (smooth.size() < 3) {
        return smooth;
    }
    const double cycle = (seconds_.back() - seconds_.front()) / static_cast<double>(seconds_.size() - 1);
    const double variance = std::pow(run_.peak_seconds / 5 / std::max(cycle, 1e-3), 2);
    auto earlier = smooth;
    for (int pass = 0; pass < std::clamp<double>(2 * variance, 2, most_passes); ++pass) {
        std::swap(smooth, earlier);
        for (std::size_t scan = 1; scan + 1 < smooth.size(); ++scan) {
            smooth[scan] = (earlier[scan - 1] + 2 * earlier[scan] + earlier[scan + 1]) / 4;
        }
        smooth.front() = (3 * earlier[0] + earlier[1]) / 4;
        smooth.back() = (3 * earlier.back() + earlier.rbegin()[1]) / 4;
    }
    return smooth;
}

/// Its area is the first of `areas`.
ElutionPeak ElutionProfile::measure(const Channel& channel, SurveyMap::Scans scans) const {
    const auto within = [&](const std::vector<float>& values) {
        return std::span(values).subspan(scans.first, scans.last - scans.first);
    };
    const auto leading = within(channel.isotopes[channel.strongest].intensities);
    const std::size_t second =
        channel.strongest == 0 || channel.expected[2] > channel.expected[0] ? channel.strongest + 1 : 0;
    const auto following = within(channel.isotopes[second].intensities);
    ElutionPeak peak;
    for (std::size_t i = 0; i < leading.size(); ++i) {
        peak.scans += leading[i] > 0 && following[i] > 0 ? 1 : 0;
    }
    if (peak.scans == 0) {
        return peak;
    }
    // Each isotope is weighted by the leading one, so that what elutes beside the peak matters little.
    const auto weighted = [&](std::span<const float> values) {
        return std::inner_product(leading.begin(), leading.end(), values.begin(), 0.0, std::plus(),
                                  std::multiplies<double>());
    };
    const auto below =
        map_.trace(channel.below_mz, run_.tolerance_ppm, {scans_.first + scans.first, scans_.first + scans.last});
    std::array<double, traced_isotopes + 1> seen{weighted(below.intensities)};
    std::array<double, traced_isotopes + 1> expected{};
    for (std::size_t i = 0; i < traced_isotopes; ++i) {
        seen[i + 1] = weighted(within(channel.isotopes[i].intensities));
        expected[i + 1] = channel.expected[i];
    }
    peak.envelope_fit = static_cast<float>(cosine_between(seen, expected));
    peak.coelution = static_cast<float>(cosine_between(leading, following));
    peak.error_ppm =
        static_cast<float>(weighted(within(channel.isotopes[channel.strongest].error_moments)) / weighted(leading));
    for (auto scan = scans.first + 1; peak.envelope_fit >= least_envelope_fit && scan < scans.last; ++scan) {
        peak.areas[0] +=
            (channel.intensities[scan - 1] + channel.intensities[scan]) / 2 * (seconds_[scan] - seconds_[scan - 1]);
    }
    return peak;
}

std::optional<ElutionPeak> ElutionProfile::describe(std::span<const float> smooth,
                                                    SurveyMap::Scans between_valleys) const {
    const auto stretch = smooth.subspan(between_valleys.first, between_valleys.last - between_valleys.first);
    const auto apex =
        static_cast<std::size_t>(std::ranges::max_element(stretch) - stretch.begin()) + between_valleys.first;
    const auto down_to = [&](float share) {
        SurveyMap::Scans scans{apex, apex + 1};
        while (scans.first > between_valleys.first && smooth[scans.first] > share * smooth[apex]) {
            --scans.first;
        }
        while (scans.last < between_valleys.last && smooth[scans.last - 1] > share * smooth[apex]) {
            ++scans.last;
        }
        return scans;
    };
    const auto whole = down_to(faded_share);
    ElutionPeak peak;
    std::array<float, most_ms1_channels> areas{};
    for (std::size_t channel = 0; channel < channels_.size(); ++channel) {
        const auto own = measure(channels_[channel], whole);
        areas.at(channel) = own.area();
        peak = own.area() > peak.area() ? own : peak;
    }
    if (peak.area() == 0) {
        return std::nullopt;
    }
    // The middle of the upper half is steadier than the highest scan.
    const auto upper = down_to(0.5);
    double heights = 0;
    double moment = 0;
    for (auto scan = upper.first; scan < upper.last; ++scan) {
        const double height = std::max(0.0F, smooth[scan] - smooth[apex] / 2);
        heights += height;
        moment += height * seconds_[scan];
    }
    const auto scans_across = static_cast<float>(upper.last - upper.first - 1);
    peak.width_seconds =
        (seconds_[upper.last - 1] - seconds_[upper.first]) * std::max(0.5F, 1 - 1 / std::max(scans_across, 1.0F));
    const auto is_high_at_break = [&](std::size_t scan, std::size_t beyond) {
        return smooth[scan] > smooth[apex] / 2 &&
               (beyond >= seconds_.size() || std::abs(seconds_[beyond] - seconds_[scan]) > longest_scan_gap);
    };
    peak.is_cut_off = is_high_at_break(upper.first, upper.first - 1) || is_high_at_break(upper.last - 1, upper.last);
    peak.areas = areas;
    peak.start_seconds = seconds_[whole.first];
    peak.apex_seconds = static_cast<float>(moment / heights);
    peak.end_seconds = seconds_[whole.last - 1];
    return peak;
}

std::vector<ElutionPeak> ElutionProfile::peaks_between(double from_seconds, double to_seconds) const {
    const auto smooth = smoothed();
    std::vector<ElutionPeak> peaks;
    for (const auto stretch : split_at_valleys(smooth, seconds_)) {
        if (stretch.last < stretch.first + 2 || seconds_[stretch.first] > to_seconds ||
            seconds_[stretch.last - 1] < from_seconds) {
            continue;
        }
        if (const auto peak = describe(smooth, stretch);
            peak && peak->start_seconds <= to_seconds && peak->end_seconds >= from_seconds) {
            peaks.push_back(*peak);
        }
    }
    return peaks;
}

} // namespace peptail
