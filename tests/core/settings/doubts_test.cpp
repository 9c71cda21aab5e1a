#include "core/settings/doubts.h"
#include "core/settings/presets.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class DoubtsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void a_wrong_unit_is_questioned_with_the_other() {
        const auto tight = doubts_about(resolve_settings({{"precursor-tol", {"0.02ppm"}}}));
        QVERIFY(tight.size() == 1 && tight[0].setting == "precursor-tol" && tight[0].suggestion == "0.02Da");
        QCOMPARE(doubts_about(resolve_settings({{"precursor-tol", {"20Da"}}})).at(0).suggestion, "20ppm");
    }

    void slips_in_modifications_are_questioned() {
        for (const SettingValues& values :
             {SettingValues{{"variable-mod", {"M+16"}}}, SettingValues{{"variable-mod", {"C+Carbamidomethyl"}}},
              SettingValues{{"fixed-mod", {"K+TMT6plex"}}}}) {
            QCOMPARE(doubts_about(resolve_settings(values)).size(), 1U);
        }
    }

    void the_usual_presets_raise_none() {
        for (const char* preset : {"auto", "high-res", "ion-trap"}) {
            QVERIFY2(doubts_about(resolve_settings({{"preset", {preset}}})).empty(), preset);
        }
    }
};

PEPTAIL_SUITE(DoubtsTest)
#include "doubts_test.moc"
