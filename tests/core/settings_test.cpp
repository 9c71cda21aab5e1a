#include "core/io/inputs/settings_file.h"
#include "core/settings/presets.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class SettingsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void a_choice_overrides_the_preset() {
        const auto settings =
            resolve_settings({{"preset", {"ion-trap"}}, {"precursor-tol", {"10ppm"}}, {"fixed-mod", {"K+8"}}});
        QCOMPARE(settings.precursor_tolerance, (Tolerance{10, true}));
        QCOMPARE(settings.fragment_tolerance, (Tolerance{0.5, false}));
        QCOMPARE(settings.index.modifications.fixed, std::vector{parse_modification("K+8")});
    }

    void a_score_alone_picks_its_usual_null_model() {
        const auto saved = to_values(resolve_settings({}));
        QCOMPARE(saved.at("null")[0], "saddlepoint");
        QCOMPARE(resolve_settings(overlay(saved, {{"score", {"rscore"}}})).null_model, "clt");
        VERIFY_HOLDS(error_of([] { resolve_settings({{"null", {"clt"}}}); }), "valid pairs are: rank with saddlepoint");
    }

    void every_preset_survives_toml() {
        for (const auto& name : preset_names()) {
            const auto values =
                to_values(resolve_settings({{"preset", {name}}, {"variable-mod", {}}, {"enzyme", {"[K]|{P}"}}}));
            QCOMPARE(to_values(resolve_settings(parse_settings(to_toml(values), "x"))), values);
        }
    }

    void toml_takes_natural_types() {
        QCOMPARE(parse_settings("top = 3\nisotope-errors = [0, 1]\nfixed-mod = 'C+57'\nclip-initial-met = false", "x"),
                 (SettingValues{{"top", {"3"}},
                                {"isotope-errors", {"0,1"}},
                                {"fixed-mod", {"C+57"}},
                                {"clip-initial-met", {"false"}}}));
    }

    void errors_name_the_setting_and_the_line() {
        VERIFY_HOLDS(error_of([] { parse_settings("\ntop = 0", "my.toml"); }), "my.toml, line 2: top cannot be \"0\"");
        VERIFY_HOLDS(error_of([] { parse_settings("tpo = 1", "my.toml"); }), "line 1: there is no setting \"tpo\"");
        VERIFY_HOLDS(error_of([] { parse_settings("top = = 1", "my.toml"); }), "not valid TOML");
        VERIFY_HOLDS(error_of([] { parse_settings("version = 2", "my.toml"); }), "newer");
        VERIFY_HOLDS(error_of([] { resolve_settings({{"length", {"9-7"}}}); }), "length cannot be");
        VERIFY_HOLDS(error_of([] { resolve_settings({{"fragment-tol", {"20Da"}}}); }), "the most allowed");
        VERIFY_HOLDS(error_of([] { resolve_settings({{"fixed-mod", {"C+57", "CK+1"}}}); }), "same site");
    }
};

PEPTAIL_SUITE(SettingsTest)
#include "settings_test.moc"
