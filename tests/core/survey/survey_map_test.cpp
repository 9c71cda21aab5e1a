#include "core/survey/survey_map.h"
#include "tests/made_studies.h"

using namespace peptail;
using namespace peptail::test;

class SurveyMapTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void a_trace_from_tiles_is_that_of_the_plain_scans() {
        Random random(3);
        std::vector<MadeElution> elutions(200);
        std::ranges::generate(elutions,
                              [&] { return MadeElution{400 + 20 * random.uniform(), 2, 200 * random.uniform(), 1e7}; });
        const auto scans = made_scans(elutions, 200);
        const SurveyMap map(tiles_of(scans), 0);
        const auto between = map.scans_between(30, 170);
        for (const auto& elution : elutions) {
            const auto trace = map.trace(elution.mz, 0.5, between);
            for (auto scan = between.first; scan < between.last; ++scan) {
                double sum = 0;
                for (const auto& peak : scans[scan].peaks) {
                    sum += std::abs(peak.mz / elution.mz - 1) < 0.5e-6 ? peak.intensity : 0;
                }
                COMPARE_NEAR(trace.intensities[scan - between.first], sum, 0.002 * sum);
            }
        }
    }

    void voltages_stay_apart_and_lone_peaks_and_late_scans_are_dropped() {
        TileCutter cutter;
        for (int scan = 0; scan < 10; ++scan) {
            QVERIFY(cutter.add({.peaks = {{500, 8}, {600.0 + scan, 9}},
                                .seconds = 1.0 * scan,
                                .faims_volts = -45.0 - 20 * (scan % 2)}));
        }
        QVERIFY(!cutter.add({.seconds = 1, .faims_volts = -45}));
        QVERIFY(cutter.take(false).empty());
        auto tiles = cutter.take(true);
        const SurveyMap map(tiles, -45);
        QCOMPARE(map.trace(500, 5, map.scans_between(0, 9)).intensities, std::vector<float>(5, 8));
        QCOMPARE(map.trace(604, 5, map.scans_between(0, 9)).intensities, std::vector<float>(5, 0));
        tiles[0].points.pop_back();
        VERIFY_HOLDS(error_of([&] { unpack(tiles[0]); }), "cannot be read");
    }
};

PEPTAIL_SUITE(SurveyMapTest)
#include "survey_map_test.moc"
