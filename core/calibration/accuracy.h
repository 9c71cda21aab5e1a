#pragma once

#include "core/calibration/false_hits.h"

// Whether E-values keep their promise: ⟨FP⟩ = E.
namespace peptail {

/// The accuracy that Alves et al. (2007) found within reach.
inline constexpr double accepted_factor = 3;

struct AccuracyPoint {
    double e_value = 0;
    double promised = 0; ///< False hits in all
    std::size_t found = 0;

    double ratio() const { return static_cast<double>(found) / promised; }
};

/// At E = 1, 0.3, 0.1 and so on, from where one false hit is promised up to `highest_e`.
std::vector<AccuracyPoint> accuracy_points(const FalseHits& hits, double highest_e);

/// The lowest of those E-values that so many spectra can vouch for.
double lowest_judged_e(std::size_t spectra);

/// In plain words. A point with under 9 hits promised counts only if chance cannot explain it.
std::string accuracy_verdict(std::span<const AccuracyPoint> points);

/// Throws SettingError unless E-values can be tested this far.
void check_highest_e(double highest_e);

/// Warns if the engine listed too few hits per spectrum to count them up to `ln_x`, where `highest_e` are expected.
void warn_of_short_lists(CalibrationReport& report, const std::string& name, const FalseHits& hits,
                         std::optional<double> ln_x, double highest_e);

/// Adds the curves of ⟨FP⟩ and of the DPV, for hits whose x is an E-value.
void add_accuracy_curves(CalibrationReport& report, const std::string& name, const FalseHits& hits, double highest_e);

/// The same, with the verdict and any warning.
void add_accuracy(CalibrationReport& report, const std::string& name, const FalseHits& hits, double highest_e);

/// Adds the diagonal and the two bands to the figures of ⟨FP⟩ and of the DPV, where they exist.
void add_guides(CalibrationReport& report, std::size_t spectra, double highest_e);

} // namespace peptail
