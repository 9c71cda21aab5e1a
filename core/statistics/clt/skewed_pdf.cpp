#include "core/statistics/clt/skewed_pdf.h"

#include <boost/math/quadrature/gauss.hpp>
#include <boost/math/tools/minima.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace peptail {
namespace {

// An unbounded fit runs to β → 0, the Gaussian. Table 3's model column shows that the authors stopped at 0.1.
constexpr double least_beta = 0.1;
constexpr double greatest_beta = 1000;

/// The exponent of Eq. 17 over γ: (1 − q)(1 + 4βy − q), factorised.
double shape(double beta, double y) {
    const double q = std::sqrt(std::max(0.0, 1 + 2 * beta * y));
    return -(q - 1) * (q - 1) * (2 * q + 1);
}

} // namespace

double SkewedPdf::ln_density(double score) const {
    return ln_c + gamma * shape(beta, score - mode);
}

double SkewedPdf::ln_tail(double score) const {
    if (score < mode) {
        return 0;
    }
    const double at_score = ln_density(score);
    double reach = 1e-4;
    while (at_score - ln_density(score + reach) < 20 && reach < 1e6) {
        reach *= 2;
    }
    const double integral = boost::math::quadrature::gauss<double, 20>::integrate(
        [&](double s) { return std::exp(ln_density(s) - at_score); }, score, score + reach);
    return std::min(0.0, at_score + std::log(integral));
}

SkewedPdf fit_skewed_pdf(std::span<const double> scores, std::span<const double> ln_densities, double mode) {
    SkewedPdf pdf{.mode = mode};
    // For a fixed β the model is a straight line in the shape. Returns the residual sum of squares, less a constant.
    const auto fit_line = [&](double ln_beta) {
        pdf.beta = std::exp(ln_beta);
        const auto count = static_cast<double>(scores.size());
        double x_sum = 0;
        double y_sum = 0;
        double xx = 0;
        double xy = 0;
        for (std::size_t i = 0; i < scores.size(); ++i) {
            const double x = shape(pdf.beta, scores[i] - mode);
            x_sum += x;
            y_sum += ln_densities[i];
            xx += x * x;
            xy += x * ln_densities[i];
        }
        const double covariance = xy - x_sum * y_sum / count;
        pdf.gamma = covariance / (xx - x_sum * x_sum / count);
        pdf.ln_c = (y_sum - pdf.gamma * x_sum) / count;
        return -pdf.gamma * covariance;
    };
    constexpr int precision_bits = 12;
    const double best_ln_beta =
        boost::math::tools::brent_find_minima(fit_line, std::log(least_beta), std::log(greatest_beta), precision_bits)
            .first;
    fit_line(best_ln_beta); // Leaves its parameters in `pdf`
    return pdf;
}

SkewedPdf fit_fixed_n_pdf(std::span<const double> scores, std::span<const double> ln_densities, double mode,
                          std::span<const double> ln_intensities, int ions) {
    const double all_peaks = std::reduce(ln_intensities.begin(), ln_intensities.end()) / mode;
    const double unit_peaks = all_peaks - static_cast<double>(ln_intensities.size());
    const auto moment = [&](int order) {
        double sum = unit_peaks * std::pow(-mode, order);
        for (const double x : ln_intensities) {
            sum += std::pow(x - mode, order);
        }
        return sum / all_peaks;
    };
    SkewedPdf pdf{.mode = mode, .beta = moment(3) / std::pow(moment(2), 2), .gamma = 0};
    if (unit_peaks >= 0 && pdf.beta > 0) {
        pdf.gamma = ions / (6 * moment(2) * pdf.beta * pdf.beta);
        for (std::size_t i = 0; i < scores.size(); ++i) {
            pdf.ln_c +=
                (ln_densities[i] - pdf.gamma * shape(pdf.beta, scores[i] - mode)) / static_cast<double>(scores.size());
        }
    }
    return pdf;
}

} // namespace peptail
