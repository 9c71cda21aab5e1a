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

    void texts_sort_as_by_a_stable_sort() {
        Random random(2);
        std::vector<std::string> texts(3000);
        for (auto& text : texts) {
            text.assign(std::array{0, 7, 8, 20, 300}[random.below(5)], 'a');
            for (auto left = random.below(4); left > 0; --left) {
                text += "ab\xe9"[random.below(3)];
            }
        }
        const std::vector<std::string_view> views(texts.begin(), texts.end());
        std::vector<std::uint32_t> plain(views.size());
        std::iota(plain.begin(), plain.end(), 0);
        std::ranges::stable_sort(plain, {}, [&](std::uint32_t place) { return views[place]; });
        QCOMPARE(ascending_order(views), plain);
    }
};

PEPTAIL_SUITE(SortingTest)
#include "sorting_test.moc"
