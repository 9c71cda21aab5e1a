#pragma once

#include "core/survey/envelopes.h"
#include "tests/support.h"

#include <algorithm>

namespace peptail::test {

struct Eluting {
    double mz;
    int charge;
    float height;
};

/// A centroided MS1 scan with the first four isotopes of each.
inline SurveyScan scan_of(const std::vector<Eluting>& ions, double seconds) {
    SurveyScan scan{.seconds = seconds, .mode = PeakMode::centroid};
    for (const auto [mz, charge, height] : ions) {
        for (int isotope = 0; const double share : expected_isotopes(neutral_mass_of(mz, charge), 4)) {
            scan.peaks.push_back({mz + isotope++ * isotope_spacing / charge, static_cast<float>(height * share)});
        }
    }
    std::ranges::sort(scan.peaks, {}, &Peak::mz);
    return scan;
}

inline Spectrum isolated_at(double mz, double seconds) {
    return {.precursor_mz = mz,
            .charges = {2},
            .retention_seconds = seconds,
            .isolation_low_mz = mz - 2,
            .isolation_high_mz = mz + 2};
}

} // namespace peptail::test
