#include "core/io/export/methods_paragraph.h"
#include "tests/core/made_up_results.h"

using namespace peptail;
using namespace peptail::test;

class MethodsParagraphTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void follows_the_settings_and_tells_only_of_what_was_done() {
        MadeUpResult made({{"preset", {"ion-trap"}},
                           {"enzyme", {"lys-c"}},
                           {"missed-cleavages", {"1"}},
                           {"variable-mod", {"STY+Phospho"}}});
        made.add_many(150, 1e-8);
        const auto& result = made.finished();
        const auto text = methods_paragraph(result, select_accepted(result, {}, 0.05));
        for (const char* part : {"lys-c", "up to 1 missed cleavage.", "Phospho (S/T/Y, +79.9663 Da) was a variable",
                                 "±0.5 Da for fragments", "target-decoy", "An FDR of 5%", "150 PSMs"}) {
            VERIFY_HOLDS(text, part);
        }
        for (const char* undone : {"Oxidation", "rescored", "Chimeric", "MS1", "Sorić", "Manual"}) {
            QVERIFY2(text.find(undone) == std::string::npos, undone);
        }
    }

    void names_the_estimate_of_a_small_sample() {
        MadeUpResult made;
        made.add_many(5, 1e-8);
        const auto& result = made.finished();
        VERIFY_HOLDS(methods_paragraph(result, select_accepted(result, {}, 0.01)), "Sorić's method");
    }
};

PEPTAIL_SUITE(MethodsParagraphTest)
#include "methods_paragraph_test.moc"
