#pragma once

#include "core/scoring/kernels/page_kernel.h"

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace peptail {

/// Evidence along a mass axis of up to millions of cells, nearly all zero. Only the pages that hold some are stored,
/// so that it stays in the cache. A short axis is stored whole.
class PagedEvidence {
public:
    /// Makes it `size` zeros. Cells past 8,000 Da on the fine grid, and the first and last one, stay zero.
    void reset(std::int32_t size);

    void add(std::int32_t first, std::int32_t last, float value) {
        first = std::max(first, 1);
        last = std::min(last, size_ - 2);
        if (first == last && is_whole()) {
            cells_[page_size + first] += value;
        } else {
            add_by_page(first, last, value);
        }
    }

    /// The same as add(), which it leaves to add_queued(), and then quicker.
    void queue(std::int32_t first, std::int32_t last, float value) {
        queued_.push_back({std::max(first, 1), std::min(last, size_ - 2), value});
    }
    void add_queued();

    std::int32_t size() const { return size_; }
    /// 0 if the cell, which must be under size(), is on a page without evidence.
    std::uint32_t page_of(std::int32_t cell) const { return pages_[static_cast<std::uint32_t>(cell) / page_size]; }
    /// `cell` must not be negative.
    float operator[](std::int32_t cell) const {
        const auto inside = static_cast<std::uint32_t>(std::min(cell, size_ - 1));
        return cells_[pages_[inside / page_size] * page_size + inside % page_size];
    }

    bool is_whole() const { return size_ <= longest_whole; }
    /// Only if is_whole().
    std::span<const float> whole() const { return std::span(cells_).subspan(page_size, size_); }

private:
    static constexpr std::uint32_t page_size = evidence_page_size;
    static constexpr std::int32_t longest_whole = 16'384;

    void add_by_page(std::int32_t first, std::int32_t last, float value);

    std::vector<std::uint16_t> pages_{0};                      ///< Where each stands in `cells_`
    std::vector<float> cells_ = std::vector<float>(page_size); ///< Its first page is that of all the empty ones
    std::uint16_t used_pages_ = 1;                             ///< All cells past them are zero
    std::int32_t size_ = 1;
    std::vector<CellRun> queued_;
    std::vector<CellRun> stored_runs_; ///< Those cut at the pages' ends, as they stand in `cells_`
};

} // namespace peptail
