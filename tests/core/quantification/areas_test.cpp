#include "core/quantification/areas.h"
#include "tests/made_studies.h"

using namespace peptail;
using namespace peptail::test;

class AreasTest : public QObject {
    Q_OBJECT

    /// Of an ion at m/z 600 and charge 2, which was identified at `seconds`.
    static std::vector<IonArea> areas_of(const std::vector<MadeElution>& elutions, float seconds) {
        Quantification measured{.ions = {{"A", 2, 0, {600}}, {"ISOMER", 2, 0, {600}}, {"B", 2, 0, {700}}}};
        auto all = elutions;
        all.push_back({700, 2, 100, 1e6});
        const std::vector<std::vector<SurveyTile>> tiles{tiles_of(made_scans(all, 300))};
        measure_areas(measured, {{{{0, seconds}, {1, seconds}, {2, 100}}}}, tile_source(tiles), 0.01);
        std::erase_if(measured.areas, [](const IonArea& area) { return area.ion == 2; });
        return measured.areas;
    }

private Q_SLOTS:
    void an_area_is_that_of_the_envelope_and_goes_to_one_isomer() {
        const auto areas = areas_of({{600, 2, 150, 1e6}}, 158);
        QCOMPARE(areas.size(), 1);
        COMPARE_NEAR(areas[0].area / 1e6, 1, 0.01);
        COMPARE_NEAR(areas[0].apex_seconds, 150, 0.3);
    }

    void a_peak_beside_it_is_not_counted() {
        COMPARE_NEAR(areas_of({{600, 2, 150, 1e6}, {600, 2, 175, 5e6}}, 148).at(0).area / 1e6, 1, 0.05);
    }

    void what_is_absent_of_another_ion_or_cut_off_has_no_area() {
        QVERIFY(areas_of({{600, 2, 150, 1e6}}, 250).empty());
        QVERIFY(areas_of({{600, 3, 150, 1e6}}, 150).empty());
        QVERIFY(areas_of({{600 - isotope_spacing / 2, 2, 150, 1e6}}, 150).empty());
        QVERIFY(areas_of({{600, 2, 299, 1e6}}, 295).empty());
    }
};

PEPTAIL_SUITE(AreasTest)
#include "areas_test.moc"
