#include "core/quantification/time_alignment.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class TimeAlignmentTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void a_warp_is_followed_through_noise_and_wrong_identifications() {
        const auto warped = [](double seconds) { return 40 + 1.1 * seconds + 60 * std::sin(seconds / 400); };
        Random random(1);
        std::vector<TimePair> pairs;
        for (int i = 0; i < 1000; ++i) {
            const double seconds = 3600 * random.uniform();
            pairs.push_back(
                {seconds, i % 10 == 0 ? 4000 * random.uniform() : warped(seconds) + 8 * (random.uniform() - 0.5)});
        }
        const auto alignment = TimeAlignment::fit(pairs).value();
        for (int seconds = 100; seconds < 3600; seconds += 100) {
            COMPARE_NEAR(alignment(seconds), warped(seconds), 3);
        }
        COMPARE_NEAR(alignment.error_seconds(), 2.4, 0.5);
    }

    void a_few_pairs_give_a_shift_and_fewer_give_nothing() {
        QVERIFY(!TimeAlignment::fit({{1, 2}, {3, 4}, {5, 6}}));
        COMPARE_NEAR(TimeAlignment::fit({{10, 15}, {10, 15}, {30, 35}, {40, 45}}).value()(500), 505, 1e-9);
    }
};

PEPTAIL_SUITE(TimeAlignmentTest)
#include "time_alignment_test.moc"
