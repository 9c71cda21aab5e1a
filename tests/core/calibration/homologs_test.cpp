#include "core/calibration/homologs.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class HomologsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void cluster_removal_finds_relatives_and_no_others() {
        Random random(6);
        const auto protein = random_sequence(random, 400);
        auto cousin = protein;
        for (std::size_t i = 0; i < cousin.size(); i += 2) {
            cousin[i] = random_sequence(random, 1)[0];
        }
        std::vector sequences = {protein, cousin.erase(100, 7), protein.substr(1),
                                 protein.substr(0, 12) + random_sequence(random, 300)};
        std::generate_n(std::back_inserter(sequences), 200, [&] { return random_sequence(random, 400); });
#ifdef PEPTAIL_WITHOUT_HOMOLOGS
        VERIFY_HOLDS(error_of([&] { find_homologs(*database_of({protein}), *database_of(sequences)); }), "parasail");
#else
        QCOMPARE(find_homologs(*database_of({protein}), *database_of(sequences)), (std::vector<std::uint32_t>{1, 2}));
#endif
    }
};

PEPTAIL_SUITE(HomologsTest)
#include "homologs_test.moc"
