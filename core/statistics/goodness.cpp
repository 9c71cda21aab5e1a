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

double unexplained_share(double r) {
    return std::max(1 - r * r, 1e-15);
}

/// The least-squares line of LDpdf on LMpdf. The paper's printed figures come from regressing this way round, and from
/// Eq. 18 without its factor ½. Empty if either does not vary.
template <class WeightOf>
std::optional<Goodness> fit_line(std::span<const double> ln_data, std::span<const double> ln_model,
                                 WeightOf weight_of) {
    const auto points = static_cast<int>(ln_data.size());
    double weights = 0;
    double data_mean = 0;
    double model_mean = 0;
    for (int i = 0; i < points; ++i) {
        weights += weight_of(i);
        data_mean += weight_of(i) * ln_data[i];
        model_mean += weight_of(i) * ln_model[i];
    }
    data_mean /= weights;
    model_mean /= weights;
    double data_squares = 0;
    double model_squares = 0;
    double products = 0;
    for (int i = 0; i < points; ++i) {
        data_squares += weight_of(i) * std::pow(ln_data[i] - data_mean, 2);
        model_squares += weight_of(i) * std::pow(ln_model[i] - model_mean, 2);
        products += weight_of(i) * (ln_data[i] - data_mean) * (ln_model[i] - model_mean);
    }
    if (!(data_squares > 0 && model_squares > 0) || !std::isfinite(products)) {
        return std::nullopt;
    }
    Goodness fit;
    fit.slope = products / model_squares;
    fit.intercept = data_mean - fit.slope * model_mean;
    fit.r = std::clamp(products / std::sqrt(data_squares * model_squares), -1.0, 1.0);
    fit.t1 = (fit.slope - 1) * std::sqrt((points - 2) * model_squares / (unexplained_share(fit.r) * data_squares));
    fit.goodness = student_two_tails(fit.t1, points - 2);
    return fit;
}

} // namespace

std::optional<Goodness> weighted_goodness_of_fit(std::span<const double> ln_data, std::span<const double> ln_model,
                                                 int fitted_parameters) {
    auto fit = goodness_of_fit(ln_data, ln_model, fitted_parameters);
    const auto line = fit ? fit_line(ln_data, ln_model, [&](int bin) { return std::exp(ln_model[bin] - ln_model[0]); })
                          : std::nullopt;
    if (!line) {
        return std::nullopt;
    }
    fit->intercept = line->intercept;
    fit->slope = line->slope;
    fit->t1 = line->t1;
    fit->goodness = line->goodness;
    return fit;
}

std::optional<Goodness> goodness_of_fit(std::span<const double> ln_data, std::span<const double> ln_model,
                                        int fitted_parameters) {
    const auto points = static_cast<int>(ln_data.size());
    if (points <= std::max(2, fitted_parameters)) {
        return std::nullopt;
    }
    const auto line = fit_line(ln_data, ln_model, [](int) { return 1.0; });
    if (!line) {
        return std::nullopt;
    }
    Goodness fit = *line;
    fit.degrees_of_freedom = points - fitted_parameters;
    fit.t2 = fit.r * std::sqrt(fit.degrees_of_freedom / unexplained_share(fit.r));
    fit.p_model = fit.r > 0 ? std::max(student_two_tails(fit.t2, fit.degrees_of_freedom), 1e-300) : 1;
    return fit;
}

double ln_p_given_model(double ln_p_hit, double p_model) {
    return std::min(0.0, ln_sum(ln_p_hit + std::log1p(-p_model), std::log(p_model)));
}

} // namespace peptail
