#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace peptail {

/// A long array that is mostly zero, and is cleared in the time that it took to fill.
class EvidenceTable {
public:
    /// Makes it `size` zeros. The first and last cells stay zero, so that a kernel may clamp an index onto them.
    void reset(std::int32_t size) {
        for (const auto written : written_) {
            std::ranges::fill(written, 0.0F);
        }
        written_.clear();
        size_ = std::max(size, 2);
        cells_.resize(std::max<std::size_t>(cells_.size(), size_));
    }

    /// Calls `update(index, value)` for those of the cells `first` to `last` that the table has.
    template <class Update>
    void update(std::int32_t first, std::int32_t last, Update update) {
        first = std::max(first, 1);
        last = std::min(last, size_ - 2);
        if (first <= last) {
            written_.emplace_back(&cells_[first], last - first + 1);
            for (std::int32_t cell = first; cell <= last; ++cell) {
                update(cell, cells_[cell]);
            }
        }
    }

    std::span<const float> cells() const { return {cells_.data(), static_cast<std::size_t>(size_)}; }

private:
    std::vector<float> cells_;
    std::vector<std::span<float>> written_;
    std::int32_t size_ = 0;
};

} // namespace peptail
