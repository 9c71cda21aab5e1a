#include "core/inspection/result_inspector.h"
#include "tests/core/small_searches.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class MethodsTest : public QObject, private SmallSearches {
    Q_OBJECT

private Q_SLOTS:
    void every_method_finds_the_peptides() {
        auto spectra = read_spectra(folder_ / "spectra.mgf");
        spectra.resize(15);
        for (const auto& [score, null_model] : all_methods()) {
            for (const char* preset : {"high-res", "ion-trap"}) {
                const auto result = search(spectra, {{"preset", {preset}}, {"score", {score}}, {"null", {null_model}}});
                const auto right = std::ranges::count_if(result.spectra, [](const auto& one) {
                    const double floor = one.matches.candidates * one.best().null_model.p_model.value_or(0); // Eq. 23
                    return one.best().peptide.sequence == one.spectrum.id && one.best().e_value < 0.05 + floor;
                });
                QVERIFY2(right == 15,
                         qPrintable(QString("%1 %2 %3: %4").arg(score.c_str(), null_model.c_str(), preset).arg(right)));
            }
        }
    }
};

PEPTAIL_SUITE(MethodsTest)
#include "methods_test.moc"
