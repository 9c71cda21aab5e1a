#include "core/annotation/ion_matches.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class IonMatchesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void annotates_with_the_strongest_peak() {
        const std::vector<Peak> peaks = {{146.9, 5}, {147.3, 9}, {400, 5}};
        const auto ions = match_ions(peaks, {"GAK"}, {275, 1}, {0.5});
        QCOMPARE(ions.size(), 1U);
        QCOMPARE(label(ions[0].fragment), "y1");
        QCOMPARE(ions[0].peak, 1U);
    }
};

PEPTAIL_SUITE(IonMatchesTest)
#include "ion_matches_test.moc"
