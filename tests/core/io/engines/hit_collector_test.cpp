#include "core/io/engines/engine_results.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class HitCollectorTest : public QObject {
    Q_OBJECT

    Folder folder_;

private Q_SLOTS:
    void a_hit_keeps_a_protein_whose_name_ends_another() {
        const auto file =
            folder_.write("rows.csv", "scan,peptide,protein,expect\n1,AAK,DECOY_P1,0.5\n1,AAK,P1,0.5\n1,AAK,P1,0.5\n");
        QVERIFY(read_engine_results(file).reported.hits == (std::vector<ReportedHit>{{0, 0.5, "AAK", "DECOY_P1;P1"}}));
    }
};

PEPTAIL_SUITE(HitCollectorTest)
#include "hit_collector_test.moc"
