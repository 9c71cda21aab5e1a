#include "core/pipeline/search_job.h"
#include "tests/core/two_runs.h"
#include "tests/support.h"

#include <set>

using namespace peptail;
using namespace peptail::test;

class InstructionSetsTest : public QObject, private TwoRuns {
    Q_OBJECT

private Q_SLOTS:
    void every_instruction_set_accepts_the_same_peptides() {
        for (const char* preset : {"high-res", "ion-trap"}) {
            std::set<std::vector<std::string>> outcomes;
            on_every_target([&] {
                std::vector<std::string> accepted;
                for (const auto& one :
                     search_to_file(request({first_}, {{"preset", {preset}}}), folder_ / "target.peptail").spectra) {
                    for (const auto& hit : one.matches.hits) {
                        accepted.push_back(hit.accepted(0.05) ? hit.peptide.sequence : "");
                    }
                }
                QVERIFY(std::ssize(accepted) - std::ranges::count(accepted, "") > 100);
                outcomes.insert(accepted);
            });
            QCOMPARE(outcomes.size(), 1U);
        }
    }
};

PEPTAIL_SUITE(InstructionSetsTest)
#include "instruction_sets_test.moc"
