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

void PagedEvidence::add_queued() {
    constexpr auto size = static_cast<std::int32_t>(page_size);
    std::size_t most = 0;
    for (const auto& run : queued_) {
        most += std::max(run.last - run.first, 0) / size + 2;
    }
    stored_runs_.resize(std::max(stored_runs_.size(), most));
    std::size_t count = 0;
    std::uint16_t used = used_pages_;
    // It has no branch, since whether a run goes on to another page could not be predicted.
    const auto store = [&](std::int32_t first, const CellRun& run) {
        const int is_any = first <= run.last ? 1 : 0;
        const auto cell = static_cast<std::uint32_t>(first & -is_any);
        auto& page = pages_[cell / page_size];
        const int is_new = is_any & static_cast<int>(page == 0);
        page |= used & -is_new;
        used += is_new;
        const std::int32_t start = page * size + static_cast<std::int32_t>(cell % page_size);
        stored_runs_[count] = {start, std::min(start + run.last - first, page * size + size - 1), run.value};
        count += is_any;
    };
    for (const auto& run : queued_) {
        store(run.first, run);
        std::int32_t next = (run.first | (size - 1)) + 1;
        do {
            store(next, run);
            next += size;
        } while (next <= run.last);
    }
    queued_.clear();
    used_pages_ = used;
    cells_.resize(std::max<std::size_t>(cells_.size(), used_pages_ * page_size));
    add_runs({stored_runs_.data(), count}, cells_.data());
}

} // namespace peptail
