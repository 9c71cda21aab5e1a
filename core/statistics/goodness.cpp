#include "core/statistics/goodness.h"

#include "core/support/tails.h"

#include <boost/math/special_functions/beta.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace peptail {
namespace {

/// 1 − A(t | ν) of Eq. 19.
double student_two_tails(double t, int freedom) {
    using InDoubles = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
    return boost::math::ibeta(freedom / 2.0, 0.5, freedom / (freedom + t * t), InDoubles());
}

} // namespace

std::optional<Goodness> goodness_of_fit(std::span<const double> ln_data, std::span<const double> ln_model,
                                        int fitted_parameters) {
    const auto points = static_cast<int>(ln_data.size());
    if (points <= std::max(2, fitted_parameters)) {
        return std::nullopt;
    }
    const double data_mean = std::reduce(ln_data.begin(), ln_data.end()) / points;
    const double model_mean = std::reduce(ln_model.begin(), ln_model.end()) / points;
    double data_squares = 0;
    double model_squares = 0;
    double products = 0;
    for (int i = 0; i < points; ++i) {
        data_squares += std::pow(ln_data[i] - data_mean, 2);
        model_squares += std::pow(ln_model[i] - model_mean, 2);
        products += (ln_data[i] - data_mean) * (ln_model[i] - model_mean);
    }
    if (!(data_squares > 0 && model_squares > 0) || !std::isfinite(products)) {
        return std::nullopt;
    }

    // The paper's printed figures come from regressing LDpdf on LMpdf, and from Eq. 18 without its factor ½.
    Goodness fit;
    fit.slope = products / model_squares;
    fit.intercept = data_mean - fit.slope * model_mean;
    fit.r = std::clamp(products / std::sqrt(data_squares * model_squares), -1.0, 1.0);
    const double unexplained = std::max(1 - fit.r * fit.r, 1e-15);
    fit.t1 = (fit.slope - 1) * std::sqrt((points - 2) * model_squares / (unexplained * data_squares));
    fit.goodness = student_two_tails(fit.t1, points - 2);
    fit.degrees_of_freedom = points - fitted_parameters;
    fit.t2 = fit.r * std::sqrt(fit.degrees_of_freedom / unexplained);
    fit.p_model = fit.r > 0 ? std::max(student_two_tails(fit.t2, fit.degrees_of_freedom), 1e-300) : 1;
    return fit;
}

double ln_p_given_model(double ln_p_hit, double p_model) {
    return std::min(0.0, ln_sum(ln_p_hit + std::log1p(-p_model), std::log(p_model)));
}

} // namespace peptail
