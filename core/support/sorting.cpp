#include "core/support/sorting.h"

#include <hwy/contrib/sort/vqsort.h>

namespace peptail {
namespace {

template <class Key>
void sort_ascending(std::span<Key> keys) {
    thread_local const hwy::Sorter sorter;
    if (keys.size() > 1) {
        sorter(keys.data(), keys.size(), hwy::SortAscending());
    }
}

} // namespace

void sort_keys(std::span<std::int32_t> keys) {
    sort_ascending(keys);
}

void sort_keys(std::span<std::uint64_t> keys) {
    sort_ascending(keys);
}

} // namespace peptail
