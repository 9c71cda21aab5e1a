#include "core/survey/survey_scan.h"

#include "core/spectra/centroiding.h"

namespace peptail {

void centroid(SurveyScan& scan) {
    if (is_profile(scan.mode, scan.peaks)) {
        scan.peaks = local_maxima(scan.peaks);
    }
    std::erase_if(scan.peaks, [](const Peak& peak) { return peak.intensity <= 0; });
    scan.mode = PeakMode::centroid;
}

} // namespace peptail
