#include "core/prediction/fragment_model.h"
#include "core/prediction/network.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class FragmentModelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void a_model_holds_its_adaptation_and_not_the_network() {
        auto model = shipped_fragment_model();
        model.hcd.predictor.adaptation.assign(Network::widths[0], -0.125F);
        const auto text = to_text(model);
        QVERIFY(text.starts_with("peptail-fragment-model\t2\n") && text.size() < 6000);
        QVERIFY(parse_fragment_model(text) == model);
        model.hcd.predictor.network_version = 7;
        VERIFY_HOLDS(error_of([&] { parse_fragment_model(to_text(model)); }), "version 7 of the fragment network");
    }

    void a_version_1_model_keeps_its_linear_predictor() {
        const auto text = read_text(source_folder() / "tests/fixtures/first-release/fragment-model.tsv");
        auto model = parse_fragment_model(text);
        QVERIFY(to_text(model) == text);
        const auto& predictor = model.hcd.predictor;
        QCOMPARE(predictor.network_version, 0);
        const Peptide peptide{"AGLVEPSTAVK"};
        const auto peaks = predictor.predict_peaks(peptide, {0, 2});
        QVERIFY(!peaks.empty() && peaks == theoretical_peaks(peptide, {0, 2}, predictor.predict(peptide, 2)));
        model.cid = shipped_fragment_model().cid;
        QVERIFY(parse_fragment_model(to_text(model)) == model);
    }
};

PEPTAIL_SUITE(FragmentModelTest)
#include "fragment_model_test.moc"
