#pragma once

#include "core/spectra/spectrum.h"
#include "core/spectra/tolerance.h"

#include <span>
#include <vector>

namespace peptail {

/// RAId_DbS's ε in Da: the largest gap within a cluster of points.
inline double cluster_gap(Tolerance fragment_tolerance) {
    return is_low_resolution(fragment_tolerance) ? 0.2 : 0.05;
}

/// Whether the points lie on an even, fine grid, as those of a profile spectrum do.
bool looks_like_profile(std::span<const Peak> points);

inline bool is_profile(PeakMode mode, std::span<const Peak> points) {
    return mode == PeakMode::profile || (mode == PeakMode::undeclared && looks_like_profile(points));
}

/// A peak for each local maximum of a profile, however close together they are.
std::vector<Peak> local_maxima(std::span<const Peak> points);

/// The ε-cluster centroiding of RAId_DbS's appendix.
std::vector<Peak> centroid(std::span<const Peak> points, double epsilon);

/// The spectrum's peaks with positive intensity, centroided if it is declared as a profile or looks like one.
std::vector<Peak> centroided_peaks(const Spectrum& spectrum, Tolerance fragment_tolerance);
std::vector<Peak> centroided_peaks(const Spectrum& spectrum, double epsilon);

} // namespace peptail
