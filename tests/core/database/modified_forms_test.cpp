#include "tests/core/database/digests.h"

using namespace peptail;
using namespace peptail::test;

class ModifiedFormsTest : public QObject, private Digests {
    Q_OBJECT

private Q_SLOTS:
    void places_modifications() {
        QCOMPARE(digested("ACMMK",
                          {{"fixed-mod", {"C+57"}}, {"variable-mod", {"M+16", "M+32"}}, {"max-variable-mods", {"1"}}}),
                 (Names{"AC[+57]MMK", "AC[+57]M[+16]MK", "AC[+57]M[+32]MK", "AC[+57]MM[+16]K", "AC[+57]MM[+32]K"}));
        QCOMPARE(digested("MAGKQDEK",
                          {{"variable-mod", {"protein-nterm+42", "nterm:Q-17"}}, {"fixed-mod", {"protein-cterm-1"}}}),
                 (Names{"MAGK", "[+42]-MAGK", "AGK", "[+42]-AGK", "QDEK-[-1]", "[-17]-QDEK-[-1]"}));
    }
};

PEPTAIL_SUITE(ModifiedFormsTest)
#include "modified_forms_test.moc"
