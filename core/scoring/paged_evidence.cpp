#include "core/scoring/paged_evidence.h"

#include <limits>
#include <numeric>

namespace peptail {

void PagedEvidence::reset(std::int32_t size) {
    size_ = std::clamp<std::int32_t>(size, 2, (std::numeric_limits<std::uint16_t>::max() - 1) * page_size);
    pages_.assign((size_ + page_size - 1) / page_size, 0);
    std::fill_n(cells_.begin(), used_pages_ * page_size, 0.0F);
    used_pages_ = 1;
    if (is_whole()) {
        std::iota(pages_.begin(), pages_.end(), 1);
        used_pages_ += pages_.size();
        cells_.resize(std::max<std::size_t>(cells_.size(), used_pages_ * page_size));
    }
}

void PagedEvidence::add_by_page(std::int32_t first, std::int32_t last, float value) {
    while (first <= last) {
        auto& page = pages_[first / page_size];
        const bool is_new = page == 0;
        page = is_new ? used_pages_ : page;
        used_pages_ += is_new ? 1 : 0;
        if (cells_.size() < used_pages_ * page_size) {
            cells_.resize(2 * cells_.size());
        }
        const auto from = static_cast<std::int32_t>(first % page_size);
        const auto count = std::min<std::int32_t>(last - first + 1, page_size - from);
        for (float& cell : std::span(cells_).subspan(page * page_size + from, count)) {
            cell += value;
        }
        first += count;
    }
}

} // namespace peptail
