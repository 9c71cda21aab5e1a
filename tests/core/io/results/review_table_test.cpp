#include "core/io/results/review_table.h"
#include "tests/support.h"

#include <SQLiteCpp/Database.h>

using namespace peptail;
using namespace peptail::test;

class ReviewTableTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void a_verdict_follows_its_peptide_to_another_rank() {
        SQLite::Database database(":memory:", SQLite::OPEN_READWRITE);
        std::vector<Hit> hits{
            {.peptide = {"AAK"}, .charge = 2}, {.peptide = {"GGK"}, .charge = 2}, {.peptide = {"GGK"}, .charge = 3}};
        const auto hits_of = [&](std::size_t) { return hits; };
        const Review review{Verdict::rejected, "no ladder"};
        write_reviews(database, {{{0, 3}, review}}, hits_of);
        QVERIFY(read_reviews(database, 1, hits_of) == (Reviews{{{0, 3}, review}}));
        std::ranges::reverse(hits);
        QVERIFY(read_reviews(database, 1, hits_of) == (Reviews{{{0, 1}, review}}));
    }
};

PEPTAIL_SUITE(ReviewTableTest)
#include "review_table_test.moc"
