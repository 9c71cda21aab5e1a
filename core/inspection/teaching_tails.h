#pragma once

#include "core/statistics/evd/gumbel.h"
#include "core/statistics/histogram.h"

#include <optional>

// Views of chance scores that no search needs, but that show why its null model is what it is.
namespace peptail {

struct Curve {
    std::vector<double> x;
    std::vector<double> y;

    void add(double at_x, double at_y) {
        x.push_back(at_x);
        y.push_back(at_y);
    }
    /// By linear interpolation; empty outside the curve. x must ascend.
    std::optional<double> at(double place) const;
};

/// `function` at evenly spaced places.
template <class Function>
Curve sample_curve(double low, double high, const Function& function, int steps = 200) {
    Curve curve;
    for (int step = 0; step <= steps; ++step) {
        const double x = low + (high - low) * step / steps;
        curve.add(x, function(x));
    }
    return curve;
}

Histogram histogram_of(std::span<const float> values);

struct GaussianTail {
    double mean = 0;
    double deviation = 1;

    double density(double score) const;
    double ln_tail(double score) const;
};

/// With the mean and deviation of the chance scores: those below the gap beyond which true hits lie.
std::optional<GaussianTail> fit_gaussian(const Histogram& histogram);

/// ln P falls along a straight line.
struct ExponentialTail {
    double start = 0;
    double ln_p_at_start = 0;
    double rate = 1;

    double density(double score) const;
    double ln_tail(double score) const;
};

/// The least-squares line through the ln survival of the best fifth of the chance scores.
std::optional<ExponentialTail> fit_exponential(const Histogram& histogram);

/// The best scores of equal bins, and the Gumbel distribution fitted to them.
struct Maxima {
    std::size_t bin_size = 0;
    Gumbel fit;
    Histogram histogram;
    Curve density;          ///< Of the fit
    Curve probability_plot; ///< Each maximum against the reduced Gumbel quantile of its rank
    Curve fitted_line;      ///< Where the fit expects those points
};

/// One random dealing of the scores, which must fill at least three bins.
Maxima deal_maxima(std::vector<float> scores, std::size_t bin_size);

} // namespace peptail
