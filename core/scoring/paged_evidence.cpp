#include "core/scoring/paged_evidence.h"

#include <limits>
#include <numeric>

namespace peptail {

void PagedEvidence::reset(std::int32_t size) {
    size_ = std::clamp<std::int32_t>(size, 2, std::numeric_limits<std::uint16_t>::max() * page_size);
    pages_.assign((size_ + page_size - 1) / page_size, 0);
    if (is_whole()) {
        std::iota(pages_.begin(), pages_.end(), 1);
    }
    cells_.assign((is_whole() ? pages_.size() + 1 : 1) * page_size, 0);
}

void PagedEvidence::add_by_page(std::int32_t first, std::int32_t last, float value) {
    while (first <= last) {
        auto& page = pages_[first / page_size];
        if (page == 0) {
            page = static_cast<std::uint16_t>(cells_.size() / page_size);
            cells_.resize(cells_.size() + page_size);
        }
        const auto count = std::min<std::int32_t>(last - first + 1, page_size - first % page_size);
        for (float& cell : std::span(cells_).subspan(page * page_size + first % page_size, count)) {
            cell += value;
        }
        first += count;
    }
}

} // namespace peptail
