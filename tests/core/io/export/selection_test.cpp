#include "core/io/export/selection.h"
#include "tests/core/made_up_results.h"

using namespace peptail;
using namespace peptail::test;

class SelectionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void has_only_accepted_targets_that_the_user_did_not_reject() {
        MadeUpResult made;
        made.add_many(150, 1e-8);
        made.add_many(20, 1, true);
        made.add_many(20, 2);
        const auto& result = made.finished();
        const Reviews reviews{{{3, 1}, {Verdict::rejected}}};
        const auto selection = select_accepted(result, reviews, 0.01);
        QVERIFY(selection.hits.size() == 149 && selection.peptides.size() == 149 && selection.groups.size() == 149);
        QCOMPARE(std::ranges::count(selection.hits, HitId{3, 1}), 0);
        VERIFY_HOLDS(describe_rows(selection), "149 PSMs at 1% FDR. That leaves out 1 PSM");
    }

    void says_when_the_shown_rows_are_fewer_than_the_accepted() {
        MadeUpResult made;
        made.add_many(150, 1e-8);
        const auto& result = made.finished();
        const auto peptides = peptide_rows(result);
        const auto groups = protein_groups(result, peptides, 0.05);
        ShownRows shown;
        for (std::size_t row = 150; row-- > 0;) {
            shown.hits.push_back({row, 1});
            shown.peptides.push_back(row);
            shown.groups.push_back(row);
        }
        const auto whole = select_shown(result, {}, peptides, groups, shown);
        QVERIFY(!whole.filtered && whole.hits == shown.hits);
        shown.groups.pop_back();
        VERIFY_HOLDS(describe_rows(select_shown(result, {}, peptides, groups, shown)), "with further filters set");
    }

    void says_that_nothing_was_identified() {
        MadeUpResult made;
        made.add_many(5, 3);
        QCOMPARE(describe_rows(select_accepted(made.finished(), {}, 0.01)).substr(0, 22), "Nothing was identified");
    }
};

PEPTAIL_SUITE(SelectionTest)
#include "selection_test.moc"
