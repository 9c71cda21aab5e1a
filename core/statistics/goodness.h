#pragma once

#include <optional>
#include <span>

namespace peptail {

/// RAId_DbS's cut-off: a model with a goodness number below it is in doubt.
inline constexpr double least_goodness = 0.1;

/// How well a model's log pdf (LMpdf) follows a histogram's (LDpdf): RAId_DbS's Eqs. 18-22.
struct Goodness {
    double intercept = 0; ///< Of the line LDpdf = a + b × LMpdf
    double slope = 0;
    double t1 = 0;
    double goodness = 0; ///< 1 − A(t₁ | N − 2): small if the slope is not 1
    double r = 0;
    double t2 = 0;
    int degrees_of_freedom = 0; ///< ν
    double p_model = 1;         ///< P_M: the chance of so high a correlation from a wrong model
};

/// Empty if there are too few points to say.
std::optional<Goodness> goodness_of_fit(std::span<const double> ln_data, std::span<const double> ln_model,
                                        int fitted_parameters);

/// The same, but the line and its test weight each bin by the count that the model expects in it. The variance of a
/// log count is 1/count, so with equal weights the sparse bins of the tail fail a quarter of perfect models.
std::optional<Goodness> weighted_goodness_of_fit(std::span<const double> ln_data, std::span<const double> ln_model,
                                                 int fitted_parameters);

/// Eq. 23, in logarithms: a hit's P-value once the doubt about the model is counted in.
double ln_p_given_model(double ln_p_hit, double p_model);

} // namespace peptail
