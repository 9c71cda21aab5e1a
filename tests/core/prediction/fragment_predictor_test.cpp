#include "core/prediction/fragment_model.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class FragmentPredictorTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void the_shipped_predictor_knows_the_proline_effect() {
        const auto& model = shipped_fragment_model();
        for (const auto* instrument : {&model.cid, &model.hcd}) {
            const auto sites = instrument->predictor.predict({"AGLVEPSTAVK"}, 2);
            QCOMPARE(std::ranges::max_element(sites, {}, [](const auto& site) { return site[1]; }) - sites.begin(), 4);
            COMPARE_NEAR(spectral_angle(sites, sites), 1, 1e-6);
        }
        QVERIFY(parse_fragment_model(to_text(model)) == model);
        VERIFY_HOLDS(error_of([&] { parse_fragment_model(to_text(model).substr(0, 1000)); }), "should be");
    }
};

PEPTAIL_SUITE(FragmentPredictorTest)
#include "fragment_predictor_test.moc"
