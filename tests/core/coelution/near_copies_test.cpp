#include "core/annotation/unexplained_peaks.h"
#include "core/coelution/near_copies.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class NearCopiesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void a_near_copy_is_no_second_peptide() {
        const Peptide first{"LGEYGFQNALLVR"};
        for (const char* copy : {"LGEYGFQNAILVR", "LGEYGFQN[Deamidated]ALLVR", "GEYGFQNALLVRK", "GLEYFGQNLALVR"}) {
            QVERIFY2(is_near_copy(parse_proforma(copy), first), copy);
        }
        const Peptide second{"MYLGYEYVTAIR"};
        QVERIFY(!is_near_copy(second, first));

        // Table 2 of RAId_DbS: the two have y1 in common, and nothing else.
        Random random(6);
        const auto spectrum = synthetic_spectrum(first, random, 0);
        const auto shared = shared_peaks(spectrum.peaks, {.spectrum = spectrum}, {.peptide = first, .charge = 1},
                                         {.peptide = second, .charge = 1}, {0.5});
        QCOMPARE(shared.size(), 1U);
        COMPARE_NEAR(shared[0], 175.12, 0.01);
        QVERIFY(unexplained_peaks(spectrum.peaks, first, {spectrum.precursor_mz, 2}, {0.02}).empty());
    }
};

PEPTAIL_SUITE(NearCopiesTest)
#include "near_copies_test.moc"
