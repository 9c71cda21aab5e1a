#include "core/spectra/instrument.h"

#include "core/spectra/centroiding.h"

namespace peptail {

std::vector<Peak> Instrument::searched_peaks(const Spectrum& spectrum) const {
    auto peaks = centroided_peaks(spectrum, centroid_gap > 0 ? centroid_gap : cluster_gap(fragment_tolerance));
    for (auto& peak : peaks) {
        peak.mz *= 1 - fragment_offset * 1e-6;
    }
    return peaks;
}

} // namespace peptail
