#include "core/annotation/reporter_ions.h"

#include "core/chemistry/masses.h"
#include "core/chemistry/modification.h"
#include "core/spectra/centroiding.h"
#include "core/spectra/peak_filters.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

namespace peptail {
namespace {

constexpr auto tmt_channels = std::to_array<ReporterChannel>({
    {"126", 126.127726},
    {"127N", 127.124761},
    {"127C", 127.131081},
    {"128N", 128.128116},
    {"128C", 128.134436},
    {"129N", 129.131471},
    {"129C", 129.137790},
    {"130N", 130.134825},
    {"130C", 130.141145},
    {"131N", 131.138180},
    {"131C", 131.144500},
    {"132N", 132.141535},
    {"132C", 132.147855},
    {"133N", 133.144890},
    {"133C", 133.151210},
    {"134N", 134.148245},
    {"134C", 134.154565},
    {"135N", 135.151600},
});
constexpr auto itraq_channels = std::to_array<ReporterChannel>({
    {"113", 113.1078},
    {"114", 114.1112},
    {"115", 115.1082},
    {"116", 116.1116},
    {"117", 117.1149},
    {"118", 118.1120},
    {"119", 119.1153},
    {"121", 121.1220},
});

/// Each tag with fewer channels comes just before its larger relative.
constexpr auto tags = std::to_array<IsobaricTag>({{"TMT6plex", std::span(tmt_channels).first(11)},
                                                  {"TMTpro", tmt_channels},
                                                  {"iTRAQ4plex", std::span(itraq_channels).subspan(1, 4)},
                                                  {"iTRAQ8plex", itraq_channels}});

/// Immonium ions lie 0.015 and more from the reporters.
constexpr double reporter_reach = 0.008;

/// How many nominal masses of `tag` have a peak, of those that lie more than an isotope away from all of `other`'s.
std::size_t channels_seen(std::span<const Peak> peaks, const IsobaricTag& tag, const IsobaricTag* other = nullptr) {
    std::set<long> seen;
    for (const auto& channel : tag.channels) {
        const bool is_others = other != nullptr && channel.mz > other->channels.front().mz - 1.5 &&
                               channel.mz < other->channels.back().mz + 1.5;
        if (!is_others && !peaks_near(peaks, channel.mz, reporter_reach).empty()) {
            seen.insert(std::lround(channel.mz));
        }
    }
    return seen.size();
}

bool has_whole_tag(std::span<const Peak> peaks, const IsobaricTag& tag) {
    return !peaks_near(peaks, find_unimod(tag.name).value().mass + proton_mass, reporter_reach).empty();
}

} // namespace

std::span<const IsobaricTag> isobaric_tags() {
    return tags;
}

std::vector<Peak> reporter_peaks(const Spectrum& spectrum) {
    const double low = itraq_channels.front().mz - 1;
    const double high = tmt_channels.back().mz + 1;
    const auto points = peaks_near(spectrum.peaks, (low + high) / 2, (high - low) / 2);
    return is_profile(spectrum.mode, spectrum.peaks) ? local_maxima(points) : std::vector(points.begin(), points.end());
}

const IsobaricTag* tag_by_reporters(std::span<const std::vector<Peak>> spectra) {
    const auto count = [&](const auto& holds) { return std::ranges::count_if(spectra, holds); };
    for (std::size_t i = 0; i < tags.size() && !spectra.empty(); i += 2) {
        const auto& small = tags[i];
        const auto& large = tags[i + 1];
        const auto labelled = count([&](const auto& peaks) { return channels_seen(peaks, large) >= 2; });
        if (2 * labelled >= std::ssize(spectra)) {
            const auto for_large = count([&](const auto& peaks) {
                return channels_seen(peaks, large, &small) >= 2 || has_whole_tag(peaks, large);
            });
            const auto for_small = count([&](const auto& peaks) { return has_whole_tag(peaks, small); });
            return for_large > for_small && 4 * for_large >= labelled ? &large : &small;
        }
    }
    return nullptr;
}

} // namespace peptail
