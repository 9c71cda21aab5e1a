#include "core/prediction/network.h"
#include "core/prediction/shipped_networks.h"
#include "core/support/text.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class NetworkTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void a_network_reads_back_exactly() {
        for (const auto& [network, file] : {std::pair(&shipped_fragment_network(), "fragment-network.tsv"),
                                            std::pair(&shipped_retention_network(), "retention-network.tsv")}) {
            const auto text = to_text(*network);
            QVERIFY(text == read_text(source_folder() / "resources" / file));
            QVERIFY(text.size() < 1'400'000);
            auto lines = split(text, "\n");
            QVERIFY(parse_network(lines) == *network);
            lines.pop_back();
            VERIFY_HOLDS(error_of([&] { parse_network(lines); }), "should be 32 whole numbers");
            lines[0] = "peptail-network\t2";
            VERIFY_HOLDS(error_of([&] { parse_network(lines); }), "newer Peptail");
        }
    }

    void every_instruction_set_gives_the_same_bits() {
        const auto outputs = [] {
            NetworkPass pass;
            const auto values =
                pass.run(shipped_fragment_network(), std::vector<NetworkInput>{{0, 1}, {70, 0.3F}, {200, -1.7F}});
            return std::vector(values.begin(), values.end());
        };
        const auto expected = outputs();
        on_every_target([&] { QVERIFY(outputs() == expected); });
    }
};

PEPTAIL_SUITE(NetworkTest)
#include "network_test.moc"
