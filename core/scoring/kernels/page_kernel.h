#pragma once

#include <cstdint>
#include <span>

namespace peptail {

inline constexpr std::uint32_t evidence_page_size = 64;

/// One value for the cells `first` to `last`.
struct CellRun {
    std::int32_t first = 0;
    std::int32_t last = 0;
    float value = 0;
};

/// Adds each run to `cells`, which are whole pages. No run may go past the end of its page.
void add_runs(std::span<const CellRun> runs, float* cells);

} // namespace peptail
