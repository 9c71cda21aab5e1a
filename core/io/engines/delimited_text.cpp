#include "core/io/engines/delimited_text.h"

#include "core/io/files/cell_rows.h"
#include "core/io/files/peak_text.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace peptail {
namespace {

constexpr std::size_t most_title_lines = 100;
constexpr std::size_t longest_quoted_cell = 1 << 20;

std::optional<double> to_number(std::string_view cell) {
    constexpr std::string_view minus_sign = "−";
    return cell.starts_with(minus_sign) ? parse_decimal('-' + std::string(cell.substr(minus_sign.size())))
                                        : parse_decimal(cell);
}

bool has_number(const Cells& cells) {
    return std::ranges::any_of(cells, [](const auto& cell) { return to_number(cell).has_value(); });
}

struct Layout {
    char separator = '\t';
    std::size_t header = 0; ///< Among the lines that are not blank
    std::size_t columns = 0;
    bool above_numbers = false;
};

/// The header is the widest row of words, by choice one that stands right above a row with a number.
Layout find_header(const std::vector<std::string_view>& lines, char separator) {
    std::vector<Cells> rows(lines.size());
    for (std::size_t i = 0; i < lines.size(); ++i) {
        split_row(lines[i], separator, rows[i]);
    }
    Layout best{separator};
    for (auto row = rows.begin(); row != rows.end(); ++row) {
        if (filled_cells(*row) > 0 && !has_number(*row)) {
            const auto next = std::find_if(row + 1, rows.end(), filled_cells);
            const Layout here{separator, static_cast<std::size_t>(row - rows.begin()), filled_cells(*row),
                              next != rows.end() && has_number(*next)};
            // A row of units, or an empty first row of data, may stand between the header and the numbers.
            if (here.columns > best.columns ||
                (here.columns == best.columns && here.above_numbers && !best.above_numbers)) {
                best = here;
            }
            best.above_numbers = best.above_numbers || here.above_numbers;
        }
    }
    return best;
}

Layout find_layout(std::string_view start) {
    std::vector<std::string_view> lines;
    while (lines.size() < most_title_lines && !start.empty()) {
        if (const auto line = take_field(start, "\r\n"); !trim(line).empty()) {
            lines.push_back(line);
        }
    }
    std::vector<Layout> layouts;
    for (const char separator : {'\t', ';', ',', '|'}) {
        const auto& layout = layouts.emplace_back(find_header(lines, separator));
        if (layout.columns > 1 && layout.above_numbers) {
            return layout;
        }
    }
    return std::ranges::max(layouts, {},
                            [](const Layout& layout) { return std::pair(layout.above_numbers, layout.columns); });
}

} // namespace

DelimitedText::DelimitedText(TextSource& source) : source_(source) {
    const auto layout = find_layout(source.peek());
    separator_ = layout.separator;
    for (std::size_t seen = 0; const auto line = source.next_line();) {
        if (!trim(*line).empty()) {
            if (layout.columns < 2 && !layout.above_numbers) {
                break;
            }
            if (seen++ == layout.header) {
                split_row(*line, separator_, header_);
                return;
            }
            split_row(*line, separator_, titles_);
        }
    }
    source.fail(Message::tr("a table needs a row of column names above its numbers"));
}

bool DelimitedText::next_row() {
    while (auto line = source_.next_line()) {
        cells_.clear();
        if (line->starts_with('#') && line->find(separator_) == std::string_view::npos) {
            continue;
        }
        for (bool open = split_row(*line, separator_, cells_); open;
             open = split_row(*line, separator_, cells_, true)) {
            line = source_.next_line();
            if (!line || cells_.back().size() > longest_quoted_cell) {
                source_.fail(Message::tr("a quoted cell is not closed, or is longer than the limit of 1 MB"));
            }
            cells_.back() += ' ';
        }
        if (cells_.size() > most_columns) {
            source_.fail(Message::tr("the row has more than the limit of {} cells", most_columns));
        }
        if (filled_cells(cells_) > 0 && cells_ != header_) {
            return true;
        }
    }
    return false;
}

std::optional<double> NumberColumn::read(std::string_view cell) {
    const auto number = to_number(cell);
    if (const auto at = cell.find_first_of(".,"); number && at != std::string_view::npos) {
        if (mark_ != 0 && mark_ != cell[at]) {
            throw std::invalid_argument(Message::tr("the column has both points and commas in its numbers, as in {}; "
                                                    "save it with one decimal mark and no thousands separator",
                                                    excerpt(cell)));
        }
        mark_ = cell[at];
    }
    return number;
}

} // namespace peptail
