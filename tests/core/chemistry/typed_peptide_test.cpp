#include "core/chemistry/typed_peptide.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class TypedPeptideTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void reads_typed_peptides() {
        const auto plain = [](const char* text) { return to_proforma(parse_typed_peptide(text).peptide); };
        QCOMPARE(plain(" <[Carbamidomethyl]@C>{Hex}[U:Acetyl]-acm[Obs:+16|INFO:odd]k/2"),
                 "[Acetyl]-AC[Carbamidomethyl]M[+16]K");
        QCOMPARE(parse_typed_peptide("PEPK/3").charge, 3);
        COMPARE_NEAR(parse_typed_peptide("AS[Formula:H P O3]K").peptide.modifications.at(0).mass, 79.966331, 2e-6);
        for (const char* bad : {"", "K", "PEPK/0", "PEPK/", "PEP[K", "PEG[-99]K", "PEP[+1e9]K", "PEP[Formula:Xe]K",
                                "<[+1]@N-term>PEPK", "<[+1]", "PEBK"}) {
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, parse_typed_peptide(bad));
        }
    }
};

PEPTAIL_SUITE(TypedPeptideTest)
#include "typed_peptide_test.moc"
