#include "core/database/decoy_pairs.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class DecoyPairsTest : public QObject {
    Q_OBJECT

    /// Targets with this many decoys each, which are shuffles of them or, unless `related`, random and numbered.
    static std::shared_ptr<ProteinDatabase> with_decoys(const std::function<int(int)>& decoys_of, bool related) {
        Random random(3);
        auto database = std::make_shared<ProteinDatabase>();
        for (int i = 0; i < 300; ++i) {
            auto sequence = random_sequence(random, 200 + static_cast<int>(random.below(200)));
            database->add("P" + std::to_string(i), "", sequence);
            for (int copy = 0; copy < decoys_of(i); ++copy) {
                random.shuffle(sequence.data(), static_cast<std::uint32_t>(sequence.size()));
                database->add("DECOY_" + std::to_string(database->proteins().size()), "",
                              related ? sequence : random_sequence(random, 300));
            }
        }
        return database;
    }

private Q_SLOTS:
    void the_index_has_as_many_decoys_as_targets_data() {
        QTest::addColumn<int>("every");
        QTest::addColumn<int>("copies");
        QTest::addColumn<bool>("related");
        for (const bool related : {true, false}) {
            QTest::addRow("one of 300, %d", related) << 300 << 1 << related;
            QTest::addRow("a third, %d", related) << 3 << 1 << related;
            QTest::addRow("all, %d", related) << 1 << 1 << related;
            QTest::addRow("three each, %d", related) << 1 << 3 << related;
        }
    }

    void the_index_has_as_many_decoys_as_targets() {
        QFETCH(const int, every);
        QFETCH(const int, copies);
        QFETCH(const bool, related);
        const PeptideIndex index(with_decoys([&](int i) { return i % every == 0 ? copies : 0; }, related), {});
        std::array<double, 2> counts{};
        index.for_each({0, index.size()}, [&](Candidate one, auto) { ++counts[index.is_decoy(one) ? 1 : 0]; });
        QVERIFY(index.has_decoys());
        COMPARE_NEAR(counts[1] / counts[0], 1, 0.04);
    }

    void too_few_decoys_cannot_measure_the_fdr() {
        const auto few = with_decoys([](int i) { return i < 5 ? 1 : 0; }, true);
        QVERIFY(!PeptideSpace(few, {.make_decoys = false}).has_decoys());
        QVERIFY(PeptideSpace(with_decoys([](int) { return 1; }, true), {.make_decoys = false}).has_decoys());
    }

    void a_decoy_finds_its_target_by_name_or_by_residues() {
        ProteinDatabase database;
        database.add("A", "", "MKTAYIAKQR");
        database.add("B", "", "GSHMLEDPVD");
        database.add("DECOY_7", "", "DVPDELMHSG");
        database.add("rev_A", "", "WWWWWWWWWW");
        database.add("DECOY_B", "", "GSHMLEDPVD");
        const std::vector<std::optional<std::uint32_t>> expected{{}, {}, 1, 0, {}};
        QVERIFY(targets_of_decoys(database) == expected);
        QVERIFY(DecoyBalance(database).roles.back() == DecoyBalance::Role::surplus_decoy);
    }
};

PEPTAIL_SUITE(DecoyPairsTest)
#include "decoy_pairs_test.moc"
