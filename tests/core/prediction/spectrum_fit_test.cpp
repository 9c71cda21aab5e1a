#include "core/prediction/spectrum_fit.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class SpectrumFitTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void a_shared_peak_is_divided_by_the_amounts() {
        const std::vector<Peak> peaks{{100, 30}, {200, 40}, {300, 10}, {400, 20}};
        const std::vector<std::vector<Peak>> predicted{{{100, 1}, {200, 1}}, {{200, 1}, {300, 1}}, {{250, 1}}};
        const auto fit = fit_spectrum(peaks, predicted, {0.1});
        COMPARE_NEAR(fit.taken[0][1], 30, 1e-3);
        COMPARE_NEAR(fit.taken[1][1], 10, 1e-3);
        COMPARE_NEAR(fit.shares[0], 0.6, 1e-5);
        COMPARE_NEAR(fit.shares[1], 0.2, 1e-5);
        QCOMPARE(fit.shares[2], 0);
        QCOMPARE(fit_spectrum({}, predicted, {0.1}).shares[0], 0);
    }
};

PEPTAIL_SUITE(SpectrumFitTest)
#include "spectrum_fit_test.moc"
