#include "core/support/sorting.h"
#include "tests/support.h"

#include <numeric>
#include <ranges>

using namespace peptail;
using namespace peptail::test;

class SortingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void vector_sorts_equal_stable_ones() {
        Random random(1);
        for (const std::size_t count : {0, 1, 2, 33, 224, 225, 5000}) {
            for (const std::uint64_t range : {3, 10'000'000}) {
                std::vector<std::uint64_t> keys(count);
                std::ranges::generate(keys, [&] { return random.next() % range; });
                std::vector<std::uint32_t> plain(count);
                std::iota(plain.begin(), plain.end(), 0);
                std::ranges::stable_sort(plain, {}, [&](std::uint32_t place) { return keys[place]; });
                test::on_every_target([&] {
                    std::vector<float> floats(count); // Half are negative
                    std::ranges::transform(keys, floats.begin(), [&](auto key) { return 2.0F * key - (range - 1.0F); });
                    std::vector<std::int32_t> integers(floats.begin(), floats.end());
                    QCOMPARE(ascending_order(keys), plain);
                    QCOMPARE(ascending_order(floats), plain);
                    auto sorted = floats;
                    std::ranges::sort(sorted);
                    sort_keys(floats);
                    sort_keys(integers);
                    QVERIFY(floats == sorted && std::ranges::equal(integers, sorted));
                });
            }
        }
    }
};

PEPTAIL_SUITE(SortingTest)
#include "sorting_test.moc"
