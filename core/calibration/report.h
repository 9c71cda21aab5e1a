#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace peptail {

enum class CurveRole : std::uint8_t {
    measured,
    theory,
    factor_band,  ///< Within a factor of 3 of the theory
    sampling_band ///< Where counting alone puts 95% of perfect results
};

struct ReportCurve {
    std::string name; ///< Only a measured curve has one
    CurveRole role = CurveRole::measured;
    std::vector<double> x;
    std::vector<double> y;      ///< Of a band, its lower edge
    std::vector<double> y_high; ///< Of a band alone

    void add(double at, double value) {
        x.push_back(at);
        y.push_back(value);
    }
};

enum class FigureKind : std::uint8_t {
    false_hits,      ///< False hits per spectrum against the E-value
    before_collapse, ///< The same against the effective variable, for each size of database
    after_collapse,  ///< The same against the variable scaled to 10⁹ residues
    true_fraction,   ///< TP/(TP + FP) against the E-value
    roc_counts,      ///< TP against FP
    roc_rates,       ///< Sensitivity against 1 − specificity
    dpv,             ///< Observed against reported DPV
    pfd              ///< Hits accepted against each estimate of the proportion of false discoveries
};

struct ReportFigure {
    FigureKind kind = FigureKind::false_hits;
    std::vector<ReportCurve> curves;
    double judged_from = 0; ///< The E-value under which too few false hits are promised to judge by; 0 if none is known
};

/// What a step of the workbench found.
struct CalibrationReport {
    std::vector<ReportFigure> figures;
    std::vector<std::string> findings; ///< In whole sentences, like the warnings
    std::vector<std::string> warnings;

    /// Adds the curve, unless it is empty, to the figure of this kind, which is made if it is not there yet.
    void add(FigureKind kind, ReportCurve curve);
    /// Null if there is none.
    const ReportFigure* find(FigureKind kind) const;
};

/// From `low` to `high`, with `steps` to each factor of ten, on the grid that holds 1.
std::vector<double> log_grid(double low, double high, int steps);

} // namespace peptail
