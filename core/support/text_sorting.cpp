#include "core/support/sorting.h"

#include <tbb/parallel_for.h>
#include <tbb/parallel_sort.h>

#include <algorithm>
#include <utility>

namespace peptail {
namespace {

struct SortedText {
    std::uint64_t bytes = 0; ///< The eight that are being compared, as an integer
    std::uint32_t index = 0;

    bool operator<(const SortedText& other) const {
        return bytes != other.bytes ? bytes < other.bytes : index < other.index;
    }
};

/// Eight bytes at a time, from `depth` on, so that no comparison has to fetch the text.
void sort_texts_from(std::span<SortedText> items, std::span<const std::string_view> texts, std::size_t depth) {
    constexpr std::size_t deepest = 256;
    bool has_more = false;
    for (auto& item : items) {
        const auto text = texts[item.index];
        item.bytes = 0;
        for (auto at = depth; at < depth + 8; ++at) {
            item.bytes = item.bytes << 8 | (at < text.size() ? static_cast<unsigned char>(text[at]) : 0U);
        }
        has_more = has_more || text.size() > depth + 8;
    }
    tbb::parallel_sort(items.begin(), items.end());
    std::vector<std::span<SortedText>> ties;
    for (std::size_t first = 0, last = 0; has_more && first < items.size(); first = last) {
        while (last < items.size() && items[last].bytes == items[first].bytes) {
            ++last;
        }
        if (last - first > 1) {
            ties.push_back(items.subspan(first, last - first));
        }
    }
    const auto sort_tie = [&](std::size_t i) {
        const auto text_of = [&](const SortedText& item) { return texts[item.index]; };
        if (depth >= deepest) { // The stack is no deeper than this.
            std::ranges::stable_sort(ties[i], {}, text_of);
        } else if (!std::ranges::is_sorted(ties[i], {}, text_of)) {
            sort_texts_from(ties[i], texts, depth + 8);
        }
    };
    tbb::parallel_for(std::size_t{0}, ties.size(), sort_tie);
}

} // namespace

std::vector<std::uint32_t> ascending_order(std::span<const std::string_view> texts) {
    std::vector<SortedText> items(texts.size());
    for (std::uint32_t i = 0; i < items.size(); ++i) {
        items[i].index = i;
    }
    sort_texts_from(items, texts, 0);
    std::vector<std::uint32_t> order(items.size());
    std::ranges::transform(items, order.begin(), &SortedText::index);
    return order;
}

} // namespace peptail
