#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

// Tables as spreadsheets save them, with tabs, semicolons or commas, and with quoted cells.
namespace peptail {

using Cells = std::vector<std::string>;

inline constexpr std::size_t most_columns = 100'000;

/// Adds a line's cells, less the spaces around them, and says whether the last is still open. If `open`, the line goes
/// on with the last cell.
bool split_row(std::string_view line, char separator, Cells& cells, bool open = false);
std::size_t filled_cells(const Cells& cells);

struct CellRow {
    int line = 0;
    Cells cells;

    /// Empty past the row's end.
    std::string_view operator[](std::size_t column) const {
        return column < cells.size() ? std::string_view(cells[column]) : "";
    }
};

/// A short table's rows from its header on, which `is_header` tells from any titles above. Empty rows, comments and
/// repeats of the header are left out. None if it has no header. Throws FileError.
std::vector<CellRow> read_cell_rows(const std::filesystem::path& file,
                                    const std::function<bool(const Cells&)>& is_header);

} // namespace peptail
