#include "core/chemistry/fragments.h"
#include "core/localisation/isomer_evidence.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class IsomerEvidenceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void ions_that_lost_their_phosphoric_acid_still_place_it() {
        const auto placed = parse_proforma("AGDS[Phospho]EFHLTNPQR");
        Random random(1);
        auto spectrum = synthetic_spectrum(parse_proforma("AGDS[-18.010565]EFHLTNPQR"), random);
        IsomerEvidence evidence(shipped_rank_model(), {20, true});
        evidence.prepare(spectrum.peaks, {mz_of(neutral_mass(placed), 2), 2});
        QVERIFY(evidence.ln_likelihood(placed) > evidence.ln_likelihood(parse_proforma("AGDSEFHLT[Phospho]NPQR")) + 5);
    }
};

PEPTAIL_SUITE(IsomerEvidenceTest)
#include "isomer_evidence_test.moc"
