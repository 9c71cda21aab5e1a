#include "core/results/result.h"
#include "core/results/reviews.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class ReviewsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void a_key_finds_its_hit_at_any_rank() {
        SearchResult result;
        auto& spectrum = result.spectra.emplace_back();
        spectrum.index = 4;
        auto& hits = spectrum.matches.hits;
        hits = {{.peptide = {"PEPTIDEK"}, .charge = 2}, {.peptide = {"PEPTIDEK"}, .charge = 3}};
        const auto key = key_of(spectrum, hits[1]);
        QVERIFY(find_hit(result, key) == (HitId{0, 2}));
        std::swap(hits[0], hits[1]);
        QVERIFY(find_hit(result, key) == (HitId{0, 1}));

        QVERIFY(!find_hit(result, {0, 3, "PEPTIDEK", 3}));
        QVERIFY(!find_hit(result, {1, 4, "PEPTIDEK", 3}));
        QVERIFY(!find_hit(result, {0, 4, "PEPTIDER", 3}));
        QVERIFY(!find_hit(result, {0, 4, "PEPTIDEK", 4}));
        QVERIFY(!find_hit(SearchResult(), key));
    }

    void a_hit_without_a_review_has_an_empty_one() {
        const Reviews reviews{{{3, 1}, {Verdict::accepted, "clear"}}};
        QCOMPARE(review_of(reviews, {3, 1}).note, "clear");
        QVERIFY(review_of(reviews, {3, 2}) == Review());
    }
};

PEPTAIL_SUITE(ReviewsTest)
#include "reviews_test.moc"
