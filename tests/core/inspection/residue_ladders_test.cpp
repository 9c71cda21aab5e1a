#include "core/inspection/residue_ladders.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class ResidueLaddersTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void tells_peptides_from_noise() {
        for (const Tolerance tolerance : {Tolerance{30, true}, Tolerance{0.5}}) {
            Random random(5);
            LadderCount peptides;
            LadderCount noise;
            for (int i = 0; i < 100; ++i) {
                auto peaks = synthetic_spectrum({random_sequence(random, 12)}, random).peaks;
                peptides.add(peaks, tolerance);
                std::erase_if(peaks, [](const Peak& peak) { return peak.intensity >= 200; });
                noise.add(peaks, tolerance);
            }
            QVERIFY(peptides.peptide_like() > 75);
            QCOMPARE(noise.peptide_like(), 0);
        }
        QCOMPARE(LadderCount().peptide_like(), 0);
    }
};

PEPTAIL_SUITE(ResidueLaddersTest)
#include "residue_ladders_test.moc"
