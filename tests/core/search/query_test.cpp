#include "core/search/query.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class QueryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void overlapping_precursors_share_no_candidate() {
        const auto settings = resolve_settings({{"precursor-tol", {"3Da"}}, {"isotope-errors", {"0"}}});
        const PeptideIndex index(random_database(1, 100), settings.index);
        const auto count = [&](const Precursor& precursor, const std::vector<Precursor>& earlier) {
            std::size_t candidates = 0;
            for (const auto [first, last] : own_query(index, settings, precursor, earlier).ranges) {
                candidates += last - first;
            }
            return candidates;
        };
        const Precursor own{600, 2};
        const Precursor near{601, 2};
        const auto all = count(own, {});
        QVERIFY(count(own, {near}) > 0 && count(own, {near}) < all);
        QCOMPARE(count(near, {}) + count(own, {near}), all + count(near, {own}));
        QCOMPARE(count(own, {own}), 0U);
        QCOMPARE(count(own, {Precursor{700, 2}}), all);
        QCOMPARE(count(own, {Precursor{400.3, 3}}), all); // The same mass at another charge
        QCOMPARE(count({10, 2}, {}), 0U);
    }
};

PEPTAIL_SUITE(QueryTest)
#include "query_test.moc"
