#include "core/prediction/network_training.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class NetworkTrainingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void it_learns_exclusive_or_alike_on_every_instruction_set() {
        const auto inputs_of = [](std::uint32_t bits) { return std::vector<NetworkInput>{{bits % 2}, {2 + bits / 2}}; };
        const auto wanted = [](std::uint32_t bits) { return bits == 1 || bits == 2 ? 1.0F : 0.0F; };
        NetworkPass pass;
        const auto fit = [&] {
            NetworkTrainer trainer(4, 1, {300, 0.01F, 0});
            for (int step = 0; step < 300; ++step) {
                for (std::uint32_t bits = 0; bits < 4; ++bits) {
                    const float error = pass.run(trainer.network(), inputs_of(bits))[0] - wanted(bits);
                    trainer.learn(inputs_of(bits), pass, std::array{error});
                }
                trainer.step();
            }
            return trainer.rounded();
        };
        const auto network = fit();
        for (std::uint32_t bits = 0; bits < 4; ++bits) {
            COMPARE_NEAR(pass.run(network, inputs_of(bits))[0], wanted(bits), 0.05);
        }
        on_every_target([&] { QVERIFY(fit() == network); });
    }

    void a_source_is_drawn_by_the_root_of_its_size() {
        SourceSampler sampler(std::vector<std::size_t>{0, 100, 0, 900});
        std::array<int, 4> counts{};
        for (int i = 0; i < 4000; ++i) {
            ++counts[sampler.next().source];
        }
        QCOMPARE(counts[0] + counts[2], 0);
        COMPARE_NEAR(counts[1], 1000, 100);
    }
};

PEPTAIL_SUITE(NetworkTrainingTest)
#include "network_training_test.moc"
