#include "core/prediction/retention_network.h"
#include "core/prediction/shipped_networks.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class RetentionNetworkTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void the_shipped_network_knows_residues_and_modifications() {
        const auto time = [](const char* text) {
            const auto peptide = parse_proforma(text);
            const auto times =
                predict_retention(shipped_retention_network(), {peptide.sequence, peptide.modifications});
            return std::accumulate(times.begin(), times.end(), 0.0);
        };
        QVERIFY(time("AGLMEWLTAVK") > time("AGLMESGTAVK"));
        QVERIFY(time("AGLM[Oxidation]ESGTAVK") < time("AGLMESGTAVK"));
        QVERIFY(time("[Acetyl]-AGLMESGTAVK") > time("AGLMESGTAVK"));
    }

    void a_network_learns_each_gradient_in_its_own_unit() {
        Random random(1);
        const auto table = [&](std::string_view retained, double unit) {
            RetentionTable examples(2000);
            for (auto& [peptide, time] : examples) {
                peptide.sequence = random_sequence(random, 12);
                time = unit * std::ranges::count_if(peptide.sequence, [&](char c) { return retained.find(c) < 4; });
            }
            return examples;
        };
        const std::array tables = {table("FILW", 60), table("DEST", 0.1)};
        const auto network = fit_retention_network(tables, 300);
        QVERIFY(retention_r_squared(network, 0, tables[0], table("FILW", 60)) > 0.9);
        QVERIFY(retention_r_squared(network, 1, tables[1], table("DEST", 0.1)) > 0.9);
    }
};

PEPTAIL_SUITE(RetentionNetworkTest)
#include "retention_network_test.moc"
