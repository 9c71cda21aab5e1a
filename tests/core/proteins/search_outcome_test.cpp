#include "core/proteins/search_outcome.h"
#include "tests/core/made_up_results.h"

using namespace peptail;
using namespace peptail::test;

class SearchOutcomeTest : public QObject {
    Q_OBJECT

    using Grade = SearchOutcome::Grade;

private Q_SLOTS:
    void goes_by_the_share_of_all_spectra_read() {
        for (const auto& [sure, grade, words] :
             {std::tuple(0, Grade::failed, "Nothing was identified: 0 of 200"),
              std::tuple(3, Grade::failed, "Almost nothing was identified: 3 of 200"),
              std::tuple(10, Grade::little, "10 of 200 spectra (5.0%)"),
              std::tuple(40, Grade::worked, "worked: it identified 40 of 200")}) {
            MadeUpResult made;
            made.add_many(sure, 1e-12);
            made.add_many(50 - sure, 2, true);
            made.result.skipped["no candidate peptide"] = 150;
            const auto outcome = outcome_of(made.finished());
            QCOMPARE(outcome.grade, grade);
            VERIFY_HOLDS(outcome.verdict, words);
        }
    }

    void one_failed_run_is_not_hidden_by_the_others() {
        MadeUpResult made;
        made.result.runs.emplace_back("blank.mgf");
        made.add_many(50, 1e-12);
        made.add(60, 3).run = 1;
        const auto outcome = outcome_of(made.finished());
        QCOMPARE(outcome.grade, Grade::doubtful);
        VERIFY_HOLDS(outcome.verdict, "almost nothing in 1 of its 2 runs");
    }

    void says_when_it_cannot_tell() {
        MadeUpResult made(SettingValues{{"score", {"pp"}}});
        VERIFY_HOLDS(outcome_of(made.result).verdict, "no spectrum could be searched");
        made.result.has_decoys = false;
        made.add_many(50, 1e-12);
        VERIFY_HOLDS(outcome_of(made.finished()).verdict, "cannot tell");
    }
};

PEPTAIL_SUITE(SearchOutcomeTest)
#include "search_outcome_test.moc"
