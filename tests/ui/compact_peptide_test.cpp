#include "tests/support.h"
#include "ui/models/compact_peptide.h"

using namespace peptail;
using namespace peptail::test;
using namespace peptail::ui;

class CompactPeptideTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void gives_each_modification_its_nominal_mass_in_its_place() {
        QCOMPARE(compact(parse_proforma("[Acetyl]-C[Carbamidomethyl]PEM[Oxidation]K-[Amidated]")),
                 "[+42]-C[+57]PEM[+16]K-[-1]");
        QCOMPARE(compact(parse_proforma("PEK[+0.036]")), "PEK[+0.04]");
    }
};

PEPTAIL_SUITE(CompactPeptideTest)
#include "compact_peptide_test.moc"
