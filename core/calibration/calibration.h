#pragma once

#include "core/calibration/reported_hits.h"

#include <span>
#include <string>
#include <vector>

namespace peptail {

/// Turns one engine's score into a true E-value, in the two steps of Alves et al. (2007): the effective variable is
/// scaled to a database of 10⁹ residues, x′ = x (10⁹/size)^α, and ln E is a rising broken line in ln x′.
struct Calibration {
    static constexpr double reference_residues = 1e9;

    struct Knot {
        double ln_x = 0;
        double ln_e = 0;

        bool operator==(const Knot&) const = default;
    };

    std::string engine;
    std::string score;
    ScoreKind kind = ScoreKind::e_value;
    double alpha = 0;
    std::vector<Knot> knots;    ///< Two or more, rising in both. The last segment goes on beyond them.
    double tail_slope = 1;      ///< Of the line below the first knot
    double fewest_residues = 0; ///< The sizes of the databases that it was fitted to
    double most_residues = 0;
    std::string origin; ///< In a sentence

    /// What is added to ln x to scale it.
    double size_shift(double residues) const;
    double e_value(double reported, double residues) const;
    /// Whether the score lies beyond the knots, where no false hits were counted.
    bool extrapolates(double reported, double residues) const;

    bool operator==(const Calibration&) const = default;
};

/// The hits with calibrated E-values for scores. Their database's size must be known. Adds to `warnings` if the
/// calibration was made for another engine or size, and throws SettingError if for another score.
ReportedHits calibrated(ReportedHits reported, const Calibration& calibration, std::vector<std::string>& warnings);

struct PublishedCalibration {
    std::string name;
    std::string formula;
    Calibration calibration;
};

/// The rows of the paper's Table 2 that make sense as printed. They hold for one laboratory's instruments.
std::span<const PublishedCalibration> published_calibrations();

} // namespace peptail
