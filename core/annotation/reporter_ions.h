#pragma once

#include "core/spectra/spectrum.h"

#include <span>
#include <string_view>
#include <vector>

namespace peptail {

struct ReporterChannel {
    std::string_view name;
    double mz = 0;
};

/// An isobaric tag, and all the reporter ions that its kits have.
struct IsobaricTag {
    std::string_view name; ///< In Unimod
    std::span<const ReporterChannel> channels;
};

std::span<const IsobaricTag> isobaric_tags();

/// The spectrum's peaks in and around the reporter ions of all tags, centroided.
std::vector<Peak> reporter_peaks(const Spectrum& spectrum);

/// The tag whose reporter ions are in at least half of these centroided spectra, or null. It takes accurate m/z.
const IsobaricTag* tag_by_reporters(std::span<const std::vector<Peak>> spectra);

} // namespace peptail
