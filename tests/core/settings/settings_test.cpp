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
};

PEPTAIL_SUITE(SettingsTest)
#include "settings_test.moc"
