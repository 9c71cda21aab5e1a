#include "core/prediction/fragment_ions.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class FragmentIonsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void only_a_fragment_with_a_phosphate_loses_it() {
        const auto kind = [](IonKind ion) { return std::ranges::find(ion_kinds, ion) - ion_kinds.begin(); };
        const auto sites = possible_ions(parse_proforma("AGS[Phospho]PK"), 2);
        QCOMPARE(sites.size(), 4U);
        for (std::size_t site = 0; site < sites.size(); ++site) {
            QCOMPARE(sites[site][kind({IonSeries::b, 1, phosphoric_acid_mass})], site >= 2);
            QCOMPARE(sites[site][kind({IonSeries::y, 2, phosphoric_acid_mass})], site < 2);
            QVERIFY(!sites[site][kind({IonSeries::y, 3})]);
        }
    }

    void its_peaks_are_observed_as_the_ions_that_made_them() {
        const auto peptide = parse_proforma("AGS[Phospho]PEK");
        std::vector<SiteIons> sites(5);
        sites[0][10] = 1;
        sites[3][15] = 0.5F;
        const auto peaks = peaks_of_ions(peptide, {0, 3}, sites);
        QCOMPARE(peaks.size(), 2U);
        COMPARE_NEAR(peaks[1].mz, 295.1401, 1e-3); // b4 less H3PO4
        QVERIFY(observe_all_ions(peptide, 3, peaks, {10, true}) == sites);
    }
};

PEPTAIL_SUITE(FragmentIonsTest)
#include "fragment_ions_test.moc"
