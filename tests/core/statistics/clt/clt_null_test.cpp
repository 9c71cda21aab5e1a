#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class CltNullTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void the_fixed_n_fit_takes_its_shape_from_the_peaks() {
        // Eight peaks of intensity 1 bring the mean of ln I to 1. Then ⟨x²⟩ = 4.2 and ⟨x³⟩ = 14.4.
        const std::vector<double> ln_intensities = {4, 6};
        const SkewedPdf truth{1, 0.7, 14.4 / (4.2 * 4.2), 44 / (6 * 4.2 * std::pow(14.4 / (4.2 * 4.2), 2))};
        const auto fitted = fit_fixed_n_pdf(
            std::vector{1.5, 2.0}, std::vector{truth.ln_density(1.5), truth.ln_density(2)}, 1, ln_intensities, 44);
        COMPARE_NEAR(fitted.beta, truth.beta, 1e-9);
        COMPARE_NEAR(fitted.gamma, truth.gamma, 1e-9);
        COMPARE_NEAR(fitted.ln_c, 0.7, 1e-9);
    }

    void equation_23_floors_a_p_value() {
        COMPARE_NEAR(ln_p_given_model(std::log(1e-50), 1e-8), std::log(1e-8), 1e-9);
        COMPARE_NEAR(std::exp(ln_p_given_model(std::log(0.2), 0.5)), 0.6, 1e-12);
    }
};

PEPTAIL_SUITE(CltNullTest)
#include "clt_null_test.moc"
