#include "core/search/instrument_choice.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class InstrumentChoiceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void only_an_ion_trap_gets_the_ion_traps_tolerance() {
        const auto settings = resolve_settings({{"fragment-tol", {"20ppm"}}, {"ion-trap-tol", {"0.6Da"}}});
        QVERIFY(instrument_for(settings, Analyser::ion_trap).fragment_tolerance == settings.ion_trap_tolerance);
        QVERIFY(instrument_for(settings, Analyser::high_resolution) == settings.instrument());
        QVERIFY(instrument_for(settings, Analyser::undeclared) == settings.instrument());

        const auto coarse = resolve_settings({{"fragment-tol", {"1Da"}}, {"ion-trap-tol", {"0.6Da"}}});
        QVERIFY(instrument_for(coarse, Analyser::ion_trap) == coarse.instrument());
    }

    void a_declared_activation_outranks_the_setting() {
        const auto assumed = [](const char* setting, bool declared) {
            Spectrum spectrum;
            spectrum.activation_declared = declared;
            assume_activation(spectrum, resolve_settings({{"activation", {setting}}}));
            return spectrum.activation;
        };
        QVERIFY(assumed("auto", false) == Activation::collision);
        QVERIFY(assumed("etd", false) == Activation::electron);
        QVERIFY(assumed("ethcd", false) == Activation::electron_and_collision);
        QVERIFY(assumed("etd", true) == Activation::collision);
    }
};

PEPTAIL_SUITE(InstrumentChoiceTest)
#include "instrument_choice_test.moc"
