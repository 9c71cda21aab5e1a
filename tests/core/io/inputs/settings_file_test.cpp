#include "core/io/inputs/settings_file.h"
#include "core/settings/presets.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class SettingsFileTest : public QObject {
    Q_OBJECT

    Folder folder_;

private Q_SLOTS:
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

    void settings_may_have_any_letter() {
        QCOMPARE(read_settings(folder_.write("a.toml", "model = 'données 5%41.tsv'")).at("model").at(0),
                 "données 5%41.tsv");
        VERIFY_HOLDS(error_of([&] { read_settings(folder_.write("a.toml", "\npré = 1")); }),
                     "line 2: it is not valid TOML");
    }
};

PEPTAIL_SUITE(SettingsFileTest)
#include "settings_file_test.moc"
