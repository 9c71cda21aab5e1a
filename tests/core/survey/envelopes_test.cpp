#include "tests/core/survey/survey_samples.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class EnvelopesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void finds_each_envelope_with_its_charge_share_and_trace() {
        const auto before = scan_of({{600.3, 2, 2000}, {599.11, 3, 1000}, {610, 2, 9000}}, 10);
        const auto after = scan_of({{600.3, 2, 4000}, {599.11, 3, 1000}, {610, 2, 9000}}, 12);
        const auto window = survey_window(isolated_at(600.3, 11), std::array{&before, &after});
        QCOMPARE(window.precursors.size(), 2U);
        const auto* strong = find_envelope(window, 600.3, 2);
        const auto* weak = find_envelope(window, 599.11, 3);
        QVERIFY(strong != nullptr && weak != nullptr && find_envelope(window, 600.3, 3) == nullptr);
        COMPARE_NEAR(strong->window_share, 0.75, 0.01);
        COMPARE_NEAR(weak->window_share, 0.25, 0.01);
        COMPARE_NEAR(strong->intensity, 3000, 30);
        COMPARE_NEAR(strong->trace.at(1) / strong->trace.at(0), 2, 1e-4);
        QVERIFY(strong->envelope_fit > 0.99);
    }

    void an_envelope_may_start_below_the_window() {
        const auto scan = scan_of({{597.9, 2, 1000}}, 10);
        QVERIFY(find_envelope(survey_window(isolated_at(600.3, 11), std::array{&scan}), 597.9, 2) != nullptr);
    }

    void lone_peaks_and_no_scans_give_none() {
        const SurveyScan noise{{{599.2, 500}, {600.3, 900}, {601.47, 100}}, 10};
        QVERIFY(survey_window(isolated_at(600.3, 11), std::array{&noise}).precursors.empty());
        QVERIFY(survey_window(isolated_at(600.3, 11), {}).empty());
    }
};

PEPTAIL_SUITE(EnvelopesTest)
#include "envelopes_test.moc"
