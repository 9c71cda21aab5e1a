#include "core/quantification/reporter_intensities.h"
#include "core/quantification/reporter_kits.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class ReporterIntensitiesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void impurities_are_taken_back_and_no_amount_is_negative() {
        const std::vector<std::string> channels{"126", "127N", "127C"};
        const std::vector<Impurity> impurities{
            {"126", 126.1277, 0.9}, {"126", 127.1311, 0.1}, {"127C", 127.1311, 0.95}, {"127C", 126.1277, 0.05}};
        const ImpurityCorrection correct(channels, impurities, 0.003);
        const auto amounts = correct(std::vector<float>{910, 70, 290});
        COMPARE_NEAR(amounts[0], 1000, 0.01);
        COMPARE_NEAR(amounts[1], 70, 0.01);
        COMPARE_NEAR(amounts[2], 200, 0.01);
        QCOMPARE(correct(std::vector<float>{900, 0, 50})[2], 0);
    }

    void impurities_make_no_larger_kit_but_a_design_does() {
        KitDetector detector(isobaric_tags()[0]);
        QVERIFY(!detector.saw_reporters());
        detector.add(std::vector<float>{100, 100, 8, 7, 100, 100, 6, 5, 100, 100, 3});
        QCOMPARE(detector.kit({}).name, "TMT6");
        QCOMPARE(detector.kit(std::vector<std::string>{"131C"}).name, "TMT11");
        detector.add(std::vector<float>{100, 100, 90, 7, 100, 100, 6, 5, 100, 100, 3});
        QCOMPARE(detector.kit({}).name, "TMT10");
    }

    void purity_is_the_own_isotopes_share_of_the_window() {
        const Hit hit{.peptide = {"PEPTIDEK"}, .charge = 2};
        const double mz = mz_of(neutral_mass(hit.peptide), 2);
        const Spectrum spectrum{.precursor_mz = mz, .isolation_low_mz = mz - 0.7, .isolation_high_mz = mz + 0.7};
        const SurveyWindow window{.peaks = {{mz, 50}, {mz + 0.2, 25}, {mz + 0.5017, 25}, {mz + 1.2, 900}}};
        COMPARE_NEAR(precursor_purity(hit, spectrum, window, 0).value(), 0.75, 1e-9);
        QVERIFY(!precursor_purity(hit, spectrum, {}, 0));
    }
};

PEPTAIL_SUITE(ReporterIntensitiesTest)
#include "reporter_intensities_test.moc"
