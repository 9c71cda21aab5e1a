#include "core/prediction/residue_codes.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class ResidueCodesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void modifications_are_told_by_mass_and_residue() {
        const auto peptide =
            parse_proforma("[Acetyl]-M[+15.995]S[Phospho]N[Deamidated]Y[Sulfo]C[Carbamidomethyl]UK[GG]");
        const CodedPeptide coded(peptide.sequence, peptide.modifications);
        std::string letters;
        for (int position = -1; position <= coded.length(); ++position) {
            letters += CodedPeptide::alphabet[coded.at(position)];
        }
        QCOMPARE(letters, "-msDYCCg-");
        QVERIFY(coded.blocked);
        QCOMPARE(coded.other_modifications, 1);
    }
};

PEPTAIL_SUITE(ResidueCodesTest)
#include "residue_codes_test.moc"
