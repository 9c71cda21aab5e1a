#include "core/quantification/identified_peaks.h"

#include "core/quantification/medians.h"
#include "core/support/even_sample.h"

#include <cmath>

namespace peptail {
namespace {

/// The peak that a spectrum was taken in or, if it fell just outside all, the largest beside it.
std::optional<ElutionPeak> peak_of_spectrum(std::span<const ElutionPeak> peaks, double seconds) {
    if (peaks.empty()) {
        return std::nullopt;
    }
    return std::ranges::max(peaks, {}, [seconds](const ElutionPeak& peak) {
        return std::pair(peak.start_seconds <= seconds && seconds <= peak.end_seconds, peak.area());
    });
}

std::vector<std::optional<ElutionPeak>> peaks_of_spectra(const ProbedRun& run, std::span<const Sighting> sightings) {
    std::vector<PeakProbe> probes;
    probes.reserve(sightings.size());
    for (const auto [ion, seconds] : sightings) {
        probes.push_back({ion, seconds, std::max(run.chromatography.peak_seconds / 2, 2.0)});
    }
    std::vector<std::optional<ElutionPeak>> found(probes.size());
    run.probe(probes, [&](std::size_t i, auto peaks) { found[i] = peak_of_spectrum(peaks, probes[i].seconds); });
    return found;
}

} // namespace

RunChromatography calibrate_chromatography(const ProbedRun& run, std::span<const Sighting> sightings) {
    constexpr std::size_t most_sampled = 400;
    constexpr double least_found_share = 0.2;
    std::vector<Sighting> sample;
    std::ranges::transform(even_positions(sightings.size(), most_sampled), std::back_inserter(sample),
                           [&](std::size_t i) { return sightings[i]; });
    std::vector<double> errors;
    std::vector<double> widths;
    for (const auto& peak : peaks_of_spectra(run, sample)) {
        if (peak && peak->scans >= 2 && peak->envelope_fit >= 0.9) {
            errors.push_back(peak->error_ppm);
            widths.push_back(peak->width_seconds);
        }
    }
    auto measured = run.chromatography;
    measured.peak_seconds = 0;
    if (static_cast<double>(errors.size()) <= least_found_share * static_cast<double>(sample.size())) {
        return measured;
    }
    const double offset = median_in_place(errors);
    for (double& error : errors) {
        error = std::abs(error - offset);
    }
    // A single weak peak scatters more than the mean of a whole elution does.
    const double scatter = 5 * deviations_per_mad * median_in_place(errors) + 3;
    measured.offset_ppm += offset;
    measured.tolerance_ppm = std::clamp(scatter, 8.0, 25.0);
    measured.peak_seconds = std::max(median_in_place(widths), 0.1);
    return measured;
}

std::vector<IonPeak> identified_peaks(const ProbedRun& run, std::span<const Sighting> sightings) {
    std::vector<Sighting> apart;
    for (const auto sighting : sightings) {
        if (apart.empty() || apart.back().ion != sighting.ion ||
            sighting.seconds - apart.back().seconds > run.chromatography.peak_seconds / 2) {
            apart.push_back(sighting);
        }
    }
    const auto found = peaks_of_spectra(run, apart);
    std::vector<IonPeak> peaks;
    for (std::size_t i = 0; i < apart.size(); ++i) {
        if (!found[i]) {
            continue;
        }
        if (peaks.empty() || peaks.back().ion != apart[i].ion) {
            peaks.push_back({apart[i].ion, *found[i]});
        } else if (found[i]->area() > peaks.back().peak.area()) {
            peaks.back().peak = *found[i];
        }
    }
    return peaks;
}

bool PeakClaims::is_taken(std::uint32_t ion, double mz, const ElutionPeak& peak) const {
    const double reach = mz * tolerance_ppm_ * 1e-6;
    const auto holds = [](const ElutionPeak& one, float seconds) {
        return one.start_seconds <= seconds && seconds <= one.end_seconds;
    };
    return std::any_of(by_mz_.lower_bound(mz - reach), by_mz_.upper_bound(mz + reach), [&](const auto& entry) {
        const IonPeak& other = entry.second;
        return other.ion != ion && ions_[other.ion].charge == ions_[ion].charge &&
               ions_[other.ion].faims_volts == ions_[ion].faims_volts && holds(other.peak, peak.apex_seconds) &&
               holds(peak, other.peak.apex_seconds);
    });
}

bool PeakClaims::claim(const IonPeak& wanted) {
    const double mz = ions_[wanted.ion].mz.front();
    if (is_taken(wanted.ion, mz, wanted.peak)) {
        return false;
    }
    by_mz_.emplace(mz, wanted);
    return true;
}

} // namespace peptail
