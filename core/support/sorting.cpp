#include "core/support/sorting.h"

#include <hwy/contrib/sort/vqsort.h>

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/support/sorting.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace peptail::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

/// For each key, how many are less. Both arrays have room up to a multiple of 32.
void count_lesser(const std::int32_t* keys, std::size_t count, std::int32_t* lesser) {
    const hn::CappedTag<std::int32_t, 16> d;
    const auto one = hn::Set(d, 1);
    for (std::size_t i = 0; i < count; i += 2 * hn::Lanes(d)) {
        const auto first = hn::LoadU(d, keys + i);
        const auto second = hn::LoadU(d, keys + i + hn::Lanes(d));
        auto under_first = hn::Zero(d);
        auto under_second = hn::Zero(d);
        for (std::size_t j = 0; j < count; ++j) {
            const auto other = hn::Set(d, keys[j]);
            under_first = hn::Add(under_first, hn::IfThenElseZero(hn::Lt(other, first), one));
            under_second = hn::Add(under_second, hn::IfThenElseZero(hn::Lt(other, second), one));
        }
        hn::StoreU(under_first, d, lesser + i);
        hn::StoreU(under_second, d, lesser + i + hn::Lanes(d));
    }
}

} // namespace
} // namespace peptail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace peptail {

HWY_EXPORT(count_lesser);

namespace {

/// Up to so many keys, comparing all pairs beats Highway's quicksort, which asks the system for a seed each time.
constexpr std::size_t most_counted = 224;

std::int32_t as_integer(std::int32_t key) {
    return key;
}

/// Integers that order as the numbers do.
std::int32_t as_integer(float key) {
    const auto bits = std::bit_cast<std::int32_t>(key);
    return bits < 0 ? -(bits & 0x7fffffff) : bits;
}

/// Calls `put(its index once sorted, its index now)` for each key.
template <class Key, class Put>
void sort_by_counting(std::span<const Key> keys, Put put) {
    std::array<std::int32_t, most_counted> integers{};
    std::array<std::int32_t, most_counted> lesser;
    std::array<std::uint8_t, most_counted> equal_before{};
    std::ranges::transform(keys, integers.begin(), [](Key key) { return as_integer(key); });
    HWY_DYNAMIC_DISPATCH(count_lesser)(integers.data(), keys.size(), lesser.data());
    for (std::uint32_t i = 0; i < keys.size(); ++i) {
        auto& ties = equal_before[lesser[i]];
        put(lesser[i] + ties, i);
        ++ties;
    }
}

template <class Key>
void quicksort(std::span<Key> keys) {
    thread_local const hwy::Sorter sorter;
    if (keys.size() > 1) {
        sorter(keys.data(), keys.size(), hwy::SortAscending());
    }
}

template <class Key>
void sort_ascending(std::span<Key> keys) {
    if (keys.size() > most_counted) {
        quicksort(keys);
        return;
    }
    std::array<Key, most_counted> unsorted;
    std::ranges::copy(keys, unsorted.begin());
    sort_by_counting<Key>({unsorted.data(), keys.size()}, [&](int to, auto from) { keys[to] = unsorted[from]; });
}

} // namespace

void sort_keys(std::span<std::uint64_t> keys) {
    quicksort(keys);
}

void sort_keys(std::span<double> keys) {
    quicksort(keys);
}

void sort_keys(std::span<float> keys) {
    sort_ascending(keys);
}

void sort_keys(std::span<std::int32_t> keys) {
    sort_ascending(keys);
}

std::vector<std::uint32_t> ascending_order(std::span<const float> keys) {
    if (keys.size() > most_counted) {
        std::vector<std::uint64_t> wide(keys.size());
        for (std::size_t i = 0; i < keys.size(); ++i) {
            wide[i] = static_cast<std::uint64_t>(as_integer(keys[i]) + (std::int64_t{1} << 31)) << 32;
        }
        return ascending_order(wide);
    }
    std::vector<std::uint32_t> order(keys.size());
    sort_by_counting(keys, [&](int to, std::uint32_t from) { order[to] = from; });
    return order;
}

// Sorts the keys with their last bits replaced by their indices, and then mends the runs that this leaves tied.
std::vector<std::uint32_t> ascending_order(std::span<const std::uint64_t> keys) {
    const std::uint64_t index_mask = std::bit_ceil(keys.size()) - 1;
    std::vector<std::uint64_t> packed(keys.size());
    for (std::size_t i = 0; i < keys.size(); ++i) {
        packed[i] = (keys[i] & ~index_mask) | i;
    }
    quicksort(std::span(packed));
    std::vector<std::uint32_t> order(keys.size());
    std::ranges::transform(packed, order.begin(),
                           [=](auto key) { return static_cast<std::uint32_t>(key & index_mask); });
    for (std::size_t first = 0, last = 1; first < keys.size(); first = last++) {
        while (last < keys.size() && (packed[first] ^ packed[last]) <= index_mask) {
            ++last;
        }
        const auto tied = std::span(order).subspan(first, last - first);
        if (const auto key_of = [&](std::uint32_t index) { return std::pair(keys[index], index); };
            !std::ranges::is_sorted(tied, {}, key_of)) {
            std::ranges::sort(tied, {}, key_of);
        }
    }
    return order;
}

} // namespace peptail
#endif
