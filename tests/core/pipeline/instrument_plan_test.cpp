#include "core/inspection/result_inspector.h"
#include "core/pipeline/search_job.h"
#include "tests/core/small_searches.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class InstrumentPlanTest : public QObject, private SmallSearches {
    Q_OBJECT

private Q_SLOTS:
    void each_run_is_measured_by_itself() {
        auto spectra = read_spectra(folder_ / "spectra.mgf");
        Random random(2);
        for (auto& spectrum : spectra) {
            for (auto& peak : spectrum.peaks) {
                peak.mz += 0.4 * (random.uniform() - 0.5);
            }
        }
        spectra.resize(40);
        auto two = request({{"preset", {"auto"}}});
        two.spectra.push_back(folder_.write("trap.mgf", to_mgf(spectra)));
        const auto result = search_to_file(two, folder_ / "two.peptail");
        QCOMPARE(result.accepted(0.01), 160U);
        QVERIFY(!is_low_resolution(result.instrument_of(result.spectra.front()).fragment_tolerance));
        QVERIFY(is_low_resolution(result.instrument_of(result.spectra.back()).fragment_tolerance));
        VERIFY_HOLDS(result.notes.at(1), "In trap.mgf: The preset auto chose ion-trap");

        const auto file = std::make_shared<const ResultsFile>(folder_ / "two.peptail");
        QVERIFY(file->result().instruments == result.instruments);
        ResultInspector inspector(file);
        for (const std::size_t place : {0, 159}) {
            const double e_value = inspector.evaluate(place, inspector.own_method()).hits.at(0).e_value;
            COMPARE_NEAR(e_value / result.spectra[place].best().e_value, 1, 1e-6);
        }
    }

    void auto_reads_the_accuracy_and_yields_to_the_user() {
        auto spectra = read_spectra(folder_ / "spectra.mgf");
        for (auto& spectrum : spectra) {
            spectrum.precursor_mz *= 1 + 40e-6;
        }
        const auto shifted = search(spectra, {{"preset", {"auto"}}});
        COMPARE_NEAR(shifted.settings.precursor_offset, 40, 0.5);
        QCOMPARE(shifted.accepted(0.01), 120U);
        auto settings = search(spectra, {{"preset", {"auto"}}, {"fragment-tol", {"15ppm"}}}).settings;
        QCOMPARE(settings.preset, "high-res");
        QCOMPARE(settings.fragment_tolerance, (Tolerance{15, true}));
        QVERIFY(settings.precursor_tolerance.ppm);
        Random random(2);
        for (auto& spectrum : spectra) {
            spectrum.precursor_mz += random.uniform() - 0.5;
            for (auto& peak : spectrum.peaks) {
                peak.mz += 0.4 * (random.uniform() - 0.5);
            }
        }
        settings = search(spectra, {{"preset", {"auto"}}}).settings;
        QCOMPARE(settings.preset, "ion-trap");
        QCOMPARE(settings.precursor_tolerance, (Tolerance{3, false}));
    }
};

PEPTAIL_SUITE(InstrumentPlanTest)
#include "instrument_plan_test.moc"
