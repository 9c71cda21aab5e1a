#include "core/database/mass_slices.h"
#include "core/search/sliced_searcher.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class MassSlicesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void slices_cover_the_masses_within_the_limit() {
        const auto space = std::make_shared<PeptideSpace>(random_database(1, 200), IndexRules());
        const PeptideIndex whole(space, {});
        const auto slices = plan_slices(*space, 4e5, 10);
        QVERIFY(slices.size() > 3);
        std::size_t seen = 0;
        for (const auto slice : slices) {
            const PeptideIndex part(space, slice.widened(10));
            QVERIFY(part.size() / 2 * sizeof(PeptideForm) <= 400'000);
            const auto own = part.between(slice.lightest, slice.heaviest);
            for (Candidate one = own.first; one < own.last; ++one, ++seen) {
                QVERIFY(part.peptide(one) == whole.peptide(seen) && part.proteins(one) == whole.proteins(seen));
                QCOMPARE(part.exists(one), whole.exists(seen));
            }
        }
        QCOMPARE(seen, whole.size());
        QCOMPARE(plan_slices(*space, 4e9, 10).size(), 1U);
        VERIFY_HOLDS(error_of([&] { plan_slices(*space, 1e3, 10); }), "allow more memory");
    }
};

PEPTAIL_SUITE(MassSlicesTest)
#include "mass_slices_test.moc"
