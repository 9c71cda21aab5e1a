#include "core/proteins/protein_scores.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class ProteinScoresTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void protein_scores_follow_massmatrix() {
        COMPARE_NEAR(descriptive_protein_score(std::vector{20.0, 100.0, 0.0}), 110, 0.01);
        // With p₁ = 0.001 and β_c = 5, a match has a mean of 5.4343e-8 and a variance of 2.9720e-7.
        const double z = (6 - 1e7 * 5.4343e-8) / std::sqrt(1e7 * 2.9720e-7);
        COMPARE_NEAR(protein_pp(std::vector{6.0, 4.0}, 1e7, 0.001), -std::log10(std::erfc(z / std::sqrt(2)) / 2), 1e-3);
        QCOMPARE(protein_pp(std::vector{4.0}, 1e7, 0.001), 0);
        QVERIFY(protein_pp(std::vector{300.0}, 1e7, 0.001) > 1000);
    }
};

PEPTAIL_SUITE(ProteinScoresTest)
#include "protein_scores_test.moc"
