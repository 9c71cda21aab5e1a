#include "core/database/peptide_index.h"
#include "tests/core/database/digests.h"

using namespace peptail;
using namespace peptail::test;

class DigestionTest : public QObject, private Digests {
    Q_OBJECT

private Q_SLOTS:
    void digests_with_and_without_the_initial_met() {
        QCOMPARE(digested("MAGKPDERSTYK"), (Names{"MAGKPDER", "AGKPDER", "STYK"}));
        QCOMPARE(digested("MAGKPDERSTYK", {{"clip-initial-met", {"false"}}, {"missed-cleavages", {"1"}}}),
                 (Names{"MAGKPDER", "MAGKPDERSTYK", "STYK"}));
        QCOMPARE(digested("AGDE*STYK"), (Names{"AGDE", "STYK"}));
        QCOMPARE(digested("AK"), Names());
    }

    void leaves_out_and_counts_ambiguous_peptides() {
        const PeptideIndex index(database_of({"AXGKUOJRBDEK"}), rules({}));
        QCOMPARE(peptides_of(index), Names{"UOJR"});
        QCOMPARE(index.ambiguous_count(), 2U);
    }
};

PEPTAIL_SUITE(DigestionTest)
#include "digestion_test.moc"
