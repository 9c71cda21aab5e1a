#include "core/io/inputs/impurity_table.h"

#include "core/chemistry/masses.h"
#include "core/io/files/cell_rows.h"
#include "core/io/files/peak_text.h"
#include "core/quantification/reporter_kits.h"
#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace peptail {
namespace {

/// The mass that a column's heading stands for. A plain number counts ¹³C atoms.
std::optional<double> shift_in_heading(std::string_view heading) {
    constexpr double carbon = isotope_spacing;
    constexpr double nitrogen = 0.997035;
    static const std::map<std::string, double> shifts = {{"monoisotopic", 0},
                                                         {"m+", 0},
                                                         {"13c", carbon},
                                                         {"15n", nitrogen},
                                                         {"2x13c", 2 * carbon},
                                                         {"13c15n", carbon + nitrogen},
                                                         {"15n13c", carbon + nitrogen}};
    auto key = to_lower(heading);
    for (auto at = key.find("−"); at != std::string::npos; at = key.find("−")) {
        key.replace(at, std::string_view("−").size(), "-");
    }
    const double sign = key.find('-') != std::string::npos ? -1 : 1;
    if (key != "m+") {
        std::erase_if(key, [](char c) { return std::string_view(" '+-%").find(c) != std::string_view::npos; });
    }
    key.resize(key.size() - (key.ends_with("da") ? 2 : 0));
    constexpr double most_carbons = 4;
    if (const auto count = parse_decimal(key); count && *count <= most_carbons && *count == std::round(*count)) {
        return sign * *count * carbon;
    }
    const auto found = shifts.find(key);
    return found == shifts.end() ? std::nullopt : std::optional(sign * found->second);
}

/// "5.5" of "5.5% (128N)".
std::string_view number_in(std::string_view cell) {
    return trim(cell.substr(0, cell.find_first_of("%(")));
}

class ImpurityReader {
public:
    explicit ImpurityReader(const std::filesystem::path& file) : file_(file) {}

    std::vector<Impurity> read() {
        const auto is_header = [](const Cells& cells) {
            const auto has = [&](double sign) {
                return std::ranges::any_of(
                    cells, [=](const auto& cell) { return sign * shift_in_heading(cell).value_or(0) > 0; });
            };
            return has(-1) && has(1);
        };
        const auto rows = read_cell_rows(file_, is_header);
        if (rows.size() < 2) {
            fail(rows.empty() ? 1 : rows.front().line, Message::tr("a table of impurities needs headings like -2, -1, "
                                                                   "+1 and +2, and a row under them for each channel"));
        }
        headings_ = rows.front();
        std::ranges::transform(headings_.cells, std::back_inserter(shifts_), shift_in_heading);
        for (const auto& row : std::span(rows).subspan(1)) {
            add(row);
        }
        return std::move(impurities_);
    }

private:
    [[noreturn]] void fail(int line, const std::string& cause) const {
        throw FileError(file_, Message::tr("line {}", line), cause);
    }

    const ReporterChannel& channel_of(const CellRow& row) const {
        for (std::size_t column = 0; column < shifts_.size(); ++column) {
            const auto* channel = find_reporter_channel(channel_named(row[column]).value_or(""));
            if (channel != nullptr && !shifts_[column]) {
                if (std::ranges::count(impurities_, channel->name, &Impurity::channel) > 0) {
                    fail(row.line, Message::tr("the channel {} is listed twice", channel->name));
                }
                return *channel;
            }
        }
        fail(row.line, Message::tr("there is no channel {}; write it like 126, 127N, 114 or heavy", excerpt(row[0])));
    }

    double share_in(const CellRow& row, std::string_view cell) const {
        const auto number = number_in(cell);
        const bool is_none =
            number.empty() || number == "-" || equal_ignoring_case(number, "na") || equal_ignoring_case(number, "n/a");
        const double percent = is_none ? 0 : parse_decimal(number).value_or(-1);
        if (percent < 0 || percent > 100) {
            fail(row.line, Message::tr("{} is not a percentage", excerpt(cell)));
        }
        return percent / 100;
    }

    /// A column under an unknown heading may hold a mass or a lot's number, but no impurity.
    void refuse_unread_share(const CellRow& row) const {
        constexpr double largest_percent = 50;
        for (std::size_t column = 1; column < shifts_.size(); ++column) {
            const double percent = parse_decimal(number_in(row[column])).value_or(0);
            if (!shifts_[column] && percent > 0 && percent < largest_percent) {
                fail(headings_.line, Message::tr("the heading {} names no isotope; write it like -1, +2 or +15N",
                                                 excerpt(headings_[column])));
            }
        }
    }

    void add(const CellRow& row) {
        const auto& channel = channel_of(row);
        refuse_unread_share(row);
        if (row.cells.size() > shifts_.size() && !row.cells.back().empty()) {
            fail(row.line,
                 Message::tr("the row has more cells than the header; quote a name that holds the separator"));
        }
        std::vector<Impurity> parts;
        double own = 0;
        double others = 0;
        for (std::size_t column = 0; column < shifts_.size(); ++column) {
            const auto cell = row[column];
            if (shifts_[column] == 0.0) {
                own = share_in(row, cell);
            } else if (shifts_[column]) {
                const auto remark = cell.substr(std::min(cell.size(), cell.find('(')));
                const auto* named =
                    remark.size() > 2
                        ? find_reporter_channel(channel_named(remark.substr(1, remark.size() - 2)).value_or(""))
                        : nullptr;
                parts.push_back({std::string(channel.name),
                                 named != nullptr ? named->mz : channel.mz + *shifts_[column], share_in(row, cell)});
                others += parts.back().share;
            }
        }
        own = own > 0 ? own : 1 - others;
        if (own <= others) {
            fail(row.line, Message::tr("the impurities of the channel {} outweigh its own peak", channel.name));
        }
        parts.push_back({std::string(channel.name), channel.mz, own});
        for (auto& part : parts) {
            part.share /= own + others;
            impurities_.push_back(part);
        }
    }

    const std::filesystem::path& file_;
    CellRow headings_;
    std::vector<std::optional<double>> shifts_; ///< For each column
    std::vector<Impurity> impurities_;
};

} // namespace

std::vector<Impurity> read_impurities(const std::filesystem::path& file) {
    return ImpurityReader(file).read();
}

} // namespace peptail
