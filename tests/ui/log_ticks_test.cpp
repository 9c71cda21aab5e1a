#include "tests/support.h"
#include "ui/plots/log_ticks.h"

#include <set>

using namespace peptail::ui;

class LogTicksTest : public QObject {
    Q_OBJECT

    static QStringList labels(double low, double high, int room) {
        QStringList texts;
        std::ranges::transform(log_ticks(low, high, room), std::back_inserter(texts), &Tick::label);
        return texts;
    }

private Q_SLOTS:
    void a_short_axis_has_steps_between_the_powers() {
        QCOMPARE(labels(8, 120, 5), QStringList({"10", "20", "50", "100"}));
        QCOMPARE(labels(9, 14.5, 2), QStringList({"10", "12", "14"}));
        QCOMPARE(labels(0.5, 2000, 5), QStringList({"1e+00", "1e+01", "1e+02", "1e+03"}));
        QVERIFY(labels(0, 1, 5).isEmpty() && labels(3, 3, 5).isEmpty());
    }

    void every_label_is_its_own_value() {
        for (const double low : {1e-250, 3.3e-7, 0.9, 11.0, 7e8}) {
            for (const double ratio : {1.0001, 1.3, 4.0, 7.0, 30.0, 99.0, 101.0, 1e5, 1e200}) {
                for (const int room : {2, 5, 9}) {
                    const auto ticks = log_ticks(low, low * ratio, room);
                    std::set<QString> distinct;
                    for (const auto& [at, label] : ticks) {
                        COMPARE_NEAR(label.toDouble() / at, 1, 1e-9);
                        distinct.insert(label);
                    }
                    QCOMPARE(distinct.size(), ticks.size());
                    QVERIFY(!ticks.empty() && std::ssize(ticks) <= room + 2);
                }
            }
        }
    }
};

PEPTAIL_SUITE(LogTicksTest)
#include "log_ticks_test.moc"
