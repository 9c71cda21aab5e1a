#pragma once

#include <span>

namespace peptail {

/// RAId_DbS's Eq. 17: the central limit theorem corrected for skewness. It holds from the mode up.
struct SkewedPdf {
    double mode = 0; ///< S_u
    double ln_c = 0;
    double beta = 0.1;
    double gamma = 1;

    double ln_density(double score) const;
    /// ln of the integral from `score` up, and 0 below the mode. Needs gamma > 0.
    double ln_tail(double score) const;
};

/// Fits ln C, β and γ to LDpdf by least squares. Needs three points or more, none below `mode`.
SkewedPdf fit_skewed_pdf(std::span<const double> scores, std::span<const double> ln_densities, double mode);

/// The fit of Fig. 1A, for peptides of `ions` ions each. β and γ follow from the cumulants of the spectrum's ln I,
/// once so many peaks of intensity 1 are added that its mean is the mode, and only ln C is fitted. γ is 0 if the
/// intensities have no such form with a positive skew.
SkewedPdf fit_fixed_n_pdf(std::span<const double> scores, std::span<const double> ln_densities, double mode,
                          std::span<const double> ln_intensities, int ions);

} // namespace peptail
