#include "core/chemistry/modification.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class ModificationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void reads_modifications() {
        QCOMPARE(parse_modification("C+57.021464").mass, 57.021464);
        QCOMPARE(parse_modification("phospho").residues, "STY");
        QCOMPARE(parse_modification("Oxidation (W)").residues, "W");
        QCOMPARE(parse_modification("K+UNIMOD:1").name, "Acetyl");
        QCOMPARE(parse_modification("nterm:Q-17.026549").mass, -17.026549);
        for (const char* text : {"C+57.021464", "nterm:Q+Gln->pyro-Glu", "protein-cterm-0.984", "STY+Phospho"}) {
            QCOMPARE(to_string(parse_modification(text)), text);
        }
        for (const char* text : {"", "C", "+16", "B+1", "m+16", "M+Rust", "G-60", "M+0", "M+nan", "TMT6plex"}) {
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, parse_modification(text));
        }
    }
};

PEPTAIL_SUITE(ModificationTest)
#include "modification_test.moc"
