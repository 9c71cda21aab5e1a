#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class PeptideTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void proforma_round_trips() {
        const std::string text = "[Acetyl]-PEM[+15.994915]C[Carbamidomethyl][-1.5]K-[Amidated]";
        const auto peptide = parse_proforma(text);
        QCOMPARE(peptide.sequence, "PEMCK");
        QCOMPARE(to_proforma(peptide), text);
        COMPARE_NEAR(neutral_mass(peptide) - neutral_mass({"PEMCK"}), 112.542928, 1e-6);
        for (const char* bad : {"", "PEP[", "pep", "[Acetyl]PEP", "PEP[what]", "PEX"}) {
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, parse_proforma(bad));
        }
    }
};

PEPTAIL_SUITE(PeptideTest)
#include "peptide_test.moc"
