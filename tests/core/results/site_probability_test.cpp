#include "core/results/site_probability.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class SiteProbabilityTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void reads_what_it_writes() {
        const std::vector<SiteProbability> sites = {
            {"Acetyl", -1, 'n', 1}, {"Label:13C(6)", 2, 'K', 0.25}, {site_name("", -17.5), 6, 'Q', 0}};
        QCOMPARE(to_string(sites), "Acetyl@n0:1;Label:13C(6)@K3:0.25;-17.5@Q7:0");
        QVERIFY(parse_site_probabilities(to_string(sites)) == sites);
        QVERIFY(parse_site_probabilities("").empty());
    }

    void refuses_damage() {
        for (const char* text : {"Phospho", "Phospho@S:1", "Phospho@S3", "Phospho@S3:1.5", "Phospho@S-1:1"}) {
            VERIFY_HOLDS(error_of([&] { parse_site_probabilities(text); }), "cannot be read");
        }
    }
};

PEPTAIL_SUITE(SiteProbabilityTest)
#include "site_probability_test.moc"
