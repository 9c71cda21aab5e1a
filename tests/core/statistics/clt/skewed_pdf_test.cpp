#include "tests/core/statistics/raid_table_3.h"

using namespace peptail;
using namespace peptail::test;

class SkewedPdfTest : public QObject, private RaidTable3 {
    Q_OBJECT

    static std::vector<double> table_scores() {
        std::vector<double> scores(28);
        for (int row = 0; row < 28; ++row) {
            scores[row] = 0.0284661 + 0.0406658 * row;
        }
        return scores;
    }

private Q_SLOTS:
    void equation_17_gives_and_fits_table_3() {
        const auto scores = table_scores();
        const SkewedPdf printed{0, 0.44454, 0.1, 258};
        const auto fitted = fit_skewed_pdf(scores, ln_data_, 0);
        COMPARE_NEAR(fitted.beta, 0.1, 0.002);
        COMPARE_NEAR(fit_skewed_pdf(scores, ln_model_, 0).ln_c, 0.44454, 0.002);
        for (std::size_t row = 0; row < scores.size(); ++row) {
            COMPARE_NEAR(printed.ln_density(scores[row]), ln_model_[row], 0.02);
            COMPARE_NEAR(fitted.ln_density(scores[row]), ln_model_[row], 0.02);
        }
    }

    void the_fit_recovers_a_skewed_pdf_and_integrates_it() {
        const SkewedPdf truth{0.02, 0.3, 4, 0.9};
        const auto scores = table_scores();
        std::vector<double> values;
        std::ranges::transform(scores, std::back_inserter(values), [&](double s) { return truth.ln_density(s); });
        COMPARE_NEAR(fit_skewed_pdf(scores, values, 0.02).beta, 4, 0.05);
        for (const double score : {0.1, 1.0, 40.0}) {
            double sum = 0;
            for (int i = 0; i < 200'000; ++i) {
                sum += 1e-5 * std::exp(truth.ln_density(score + 1e-5 * (i + 0.5)) - truth.ln_density(score));
            }
            COMPARE_NEAR(truth.ln_tail(score), truth.ln_density(score) + std::log(sum), 1e-4);
        }
    }
};

PEPTAIL_SUITE(SkewedPdfTest)
#include "skewed_pdf_test.moc"
