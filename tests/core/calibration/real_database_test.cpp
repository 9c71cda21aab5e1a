#include "core/calibration/real_database.h"
#include "tests/simulated_engine.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class RealDatabaseTest : public QObject {
    Q_OBJECT

    /// With E-values ten times too small. The first `true_hits` spectra have a strong target.
    static ReportedHits search_with(std::uint32_t true_hits, bool decoys, const std::string& proteins = {}) {
        auto search = simulated_search(1e6, 1, 1000, 1);
        search.kind = ScoreKind::e_value;
        for (auto& hit : search.hits) {
            const bool is_true = hit.spectrum < true_hits;
            hit.score = is_true ? 1e-9 : true_e_value(hit.score, 1e6) / 10;
            hit.decoy = decoys && !is_true && hit.spectrum % 2 == 0;
            hit.proteins = proteins;
        }
        return search;
    }

private Q_SLOTS:
    void each_sign_is_named() {
        VERIFY_HOLDS(suspect_real_database(search_with(100, true)).value(), "Decoys are 0 of its 20 best");
        VERIFY_HOLDS(suspect_real_database(search_with(0, false, "P02769;P1")).value(), "is in P02769, which");
        VERIFY_HOLDS(suspect_real_database(search_with(100, false)).value(), "100 of its hits have E under");
    }

    void a_bold_engine_is_not_excused() {
        QVERIFY(!suspect_real_database(search_with(0, false)) && !suspect_real_database(search_with(0, true)));
        QVERIFY(!suspect_real_database(search_with(100, false, "RANDOM_7")));
        QVERIFY(!suspect_real_database({}));
    }
};

PEPTAIL_SUITE(RealDatabaseTest)
#include "real_database_test.moc"
