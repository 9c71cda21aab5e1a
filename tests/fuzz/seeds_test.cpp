#include "tests/fuzz/target.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

/// Replays the fuzzer's seeds and earlier findings in every build, and damages each in some seeded ways.
class SeedsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void every_parser_accepts_a_seed_and_survives_damage() {
        QVERIFY(!fuzz::targets().empty());
        Random random(1);
        for (const auto& [name, parse] : fuzz::targets()) {
            int accepted = 0;
            for (const auto& entry : std::filesystem::directory_iterator(source_folder() / "tests/fuzz/seeds" / name)) {
                const auto seed = read_text(entry.path());
                const auto error = error_of([&, parser = parse] {
                    accepted += fuzz::run(parser, seed) ? 1 : 0;
                    for (int i = 0; i < 40 && !seed.empty(); ++i) {
                        auto damaged = seed;
                        damaged[random.below(seed.size())] = seed[random.below(seed.size())];
                        fuzz::run(parser, damaged.erase(random.below(seed.size()), i % 4 == 0 ? seed.size() : i % 4));
                    }
                });
                QVERIFY2(error == "no error", (entry.path().string() + ": " + error).c_str());
            }
            QVERIFY2(accepted > 0, name.c_str());
        }
    }
};

PEPTAIL_SUITE(SeedsTest)
#include "seeds_test.moc"
