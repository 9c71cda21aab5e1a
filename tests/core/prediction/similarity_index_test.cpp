#include "core/prediction/similarity_index.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class SimilarityIndexTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void follows_section_4_2() {
        const std::vector<Peak> theoretical{{100, 4}, {200, 9}, {300, 3}};
        const std::vector<Peak> observed{{100.1, 1}, {150, 4}, {199.6, 16}, {200.1, 4}};
        COMPARE_NEAR(similarity_index(theoretical, observed, {0.5}), (2.0 + 6) / (4 * 5), 1e-9);
        COMPARE_NEAR(similarity_index(theoretical, theoretical, {0.5}), 1, 1e-9);
        QCOMPARE(similarity_index(theoretical, observed, {0.01}), 0);
        QCOMPARE(similarity_index({}, observed, {0.5}), 0);
    }

    void a_peak_counts_once() {
        const std::vector<Peak> two{{100, 1}, {100.2, 1}};
        const std::vector<Peak> one{{100.1, 1}};
        COMPARE_NEAR(similarity_index(two, one, {0.5}), std::sqrt(0.5), 1e-9);
    }
};

PEPTAIL_SUITE(SimilarityIndexTest)
#include "similarity_index_test.moc"
