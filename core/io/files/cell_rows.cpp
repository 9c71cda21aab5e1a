#include "core/io/files/cell_rows.h"

#include "core/io/files/text_source.h"
#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <algorithm>

namespace peptail {
namespace {

/// Takes a quoted cell's text from after its opening quote. False if the line ends inside it.
bool take_quoted(std::string_view& line, std::string& cell) {
    for (;;) {
        const auto quote = line.find('"');
        cell += line.substr(0, quote);
        if (quote == std::string_view::npos) {
            return false;
        }
        line.remove_prefix(quote + 1);
        if (!line.starts_with('"')) {
            return true;
        }
        cell += '"';
        line.remove_prefix(1);
    }
}

/// A pasted cell may hold no-break spaces, which look like plain ones and would make a second sample of one name.
void make_spaces_plain(std::string& cell) {
    constexpr std::string_view no_break_space = "\xC2\xA0";
    for (auto at = cell.find(no_break_space); at != std::string::npos; at = cell.find(no_break_space, at)) {
        cell.replace(at, no_break_space.size(), " ");
    }
    std::ranges::replace(cell, '\0', ' ');
    cell = std::string(trim(cell));
}

/// 0 if the line is no header with any.
char separator_of_header(std::string_view line, const std::function<bool(const Cells&)>& is_header) {
    for (const char separator : {'\t', ';', ',', '|'}) {
        Cells cells;
        split_row(line, separator, cells);
        std::ranges::for_each(cells, make_spaces_plain);
        if (is_header(cells)) {
            return separator;
        }
    }
    return 0;
}

} // namespace

bool split_row(std::string_view line, char separator, Cells& cells, bool open) {
    for (; cells.size() <= most_columns; open = false) {
        auto& cell = open ? cells.back() : cells.emplace_back();
        if (const auto start = line.find_first_not_of(' ');
            !open && start != std::string_view::npos && line[start] == '"') {
            line.remove_prefix(start + 1);
            open = true;
        }
        if (open && !take_quoted(line, cell)) {
            return true;
        }
        const auto end = line.find(separator);
        cell += line.substr(0, end);
        cell = std::string(trim(cell));
        if (end == std::string_view::npos) {
            break;
        }
        line.remove_prefix(end + 1);
    }
    return false;
}

std::size_t filled_cells(const Cells& cells) {
    return std::ranges::count_if(cells, [](const auto& cell) { return !cell.empty(); });
}

std::vector<CellRow> read_cell_rows(const std::filesystem::path& file,
                                    const std::function<bool(const Cells&)>& is_header) {
    constexpr int most_lines = 200'000;
    constexpr int most_lines_above = 200;
    TextSource source(file);
    std::vector<CellRow> rows;
    char separator = 0;
    bool open = false;
    for (int number = 1; const auto line = source.next_line(); ++number) {
        if (number > most_lines) {
            source.fail(Message::tr("the table has more than the limit of {} lines", most_lines));
        }
        separator = separator != 0 ? separator : separator_of_header(*line, is_header);
        if (separator == 0 && number > most_lines_above) {
            break;
        }
        if (open) {
            rows.back().cells.back() += ' ';
        } else if (separator == 0 || (line->starts_with('#') && line->find(separator) == std::string_view::npos)) {
            continue;
        } else {
            rows.push_back({number});
        }
        open = split_row(*line, separator, rows.back().cells, open);
        if (open) {
            continue;
        }
        auto& cells = rows.back().cells;
        std::ranges::for_each(cells, make_spaces_plain);
        const bool repeats_header = rows.size() > 1 && cells == rows.front().cells;
        if (filled_cells(cells) == 0 || repeats_header) {
            rows.pop_back();
        }
    }
    if (open) {
        throw FileError(file, Message::tr("line {}", rows.back().line), Message::tr("a quoted cell is not closed"));
    }
    return rows;
}

} // namespace peptail
