#include "core/pipeline/progress.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class ProgressTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void the_time_left_follows_the_pace_of_the_stage() {
        StageClock clock;
        clock.note({Progress::Stage::searching, 0, 0}, 10);
        QVERIFY(!clock.seconds_left(15));
        clock.note({Progress::Stage::searching, 0, 0.25}, 15);
        QCOMPARE(clock.seconds_left(15), 15.0);
        clock.note({Progress::Stage::writing}, 30);
        QVERIFY(!clock.seconds_left(40) && clock.seconds_spent(40) == 10);
    }

    void only_the_wanted_stages_are_planned() {
        const auto has_coelution = [](const char* wanted) {
            return std::ranges::count(planned_stages(resolve_settings({{"coeluted", {wanted}}})),
                                      Progress::Stage::seeking_coeluted);
        };
        QVERIFY(has_coelution("true") == 1 && has_coelution("false") == 0);
    }
};

PEPTAIL_SUITE(ProgressTest)
#include "progress_test.moc"
