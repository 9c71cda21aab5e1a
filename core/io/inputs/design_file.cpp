#include "core/io/inputs/design_file.h"

#include "core/io/files/cell_rows.h"
#include "core/io/files/peak_text.h"
#include "core/quantification/reporter_kits.h"
#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <map>

namespace peptail {
namespace {

/// In lower case, and without spaces or punctuation.
std::string heading_key(std::string_view heading) {
    auto key = to_lower(heading);
    std::erase_if(key, [](unsigned char c) { return c < 0x80 && std::isalnum(c) == 0; });
    return key;
}

/// Where a design has each thing. One that it lacks is past every row's end.
struct DesignColumns {
    static constexpr std::size_t none = most_columns + 1;

    explicit DesignColumns(const Cells& header) {
        Cells keys(header.size());
        std::ranges::transform(header, keys.begin(), heading_key);
        const auto first_of = [&](std::initializer_list<std::string_view> names) {
            for (const auto name : names) {
                if (const auto found = std::ranges::find(keys, name); found != keys.end()) {
                    return static_cast<std::size_t>(found - keys.begin());
                }
            }
            return none;
        };
        file = first_of(
            {"file", "filename", "commentdatafile", "spectrafilepath", "rawfile", "datafile", "path", "files", "run"});
        sample = first_of({"sample", "samplename", "sourcename", "sampleid", "samples", "experiment"});
        fraction = first_of({"fraction", "commentfractionidentifier", "fractions"});
        channel = first_of({"channel", "commentlabel", "label", "channels"});
        is_sdrf = first_of({"commentdatafile"}) != none;
        counts_labels = first_of({"spectrafilepath"}) != none;
        for (std::size_t column = 0; column < keys.size(); ++column) {
            if (keys[column].starts_with("factorvalue")) {
                conditions.push_back(column);
            }
        }
        if (conditions.empty()) {
            conditions = {first_of({"condition", "msstatscondition", "conditions", "group", "treatment"})};
        }
    }

    std::size_t file = none;
    std::size_t sample = none;
    std::size_t fraction = none;
    std::size_t channel = none;
    std::vector<std::size_t> conditions;
    bool is_sdrf = false;
    bool counts_labels = false; ///< As OpenMS does, from 1
};

/// SDRF may write a value as "AC=MS:1002038;NT=label free sample".
std::string_view sdrf_name(std::string_view cell) {
    for (const auto part : split(cell, ";")) {
        if (equal_ignoring_case(trim(part).substr(0, 3), "nt=")) {
            return trim(trim(part).substr(3));
        }
    }
    return equal_ignoring_case(cell, "not available") || equal_ignoring_case(cell, "not applicable") ? "" : cell;
}

class DesignReader {
public:
    explicit DesignReader(const std::filesystem::path& file) : design_{file} {}

    Design read() {
        const auto is_header = [](const Cells& cells) {
            const DesignColumns columns(cells);
            return columns.file != DesignColumns::none && columns.sample != DesignColumns::none;
        };
        const auto rows = read_cell_rows(design_.path, is_header);
        if (rows.size() < 2) {
            throw FileError(
                design_.path, Message::tr("line {}", rows.empty() ? 1 : rows.front().line),
                Message::tr(
                    "a design needs the columns file and sample, and a row under them for each run or channel"));
        }
        const DesignColumns columns(rows.front().cells);
        design_.is_sdrf = columns.is_sdrf;
        // OpenMS has the conditions in a second table.
        const auto second = std::find_if(rows.begin() + 1, rows.end(), [&](const CellRow& row) {
            return columns.counts_labels && DesignColumns(row.cells).sample != DesignColumns::none;
        });
        const std::span of_files(rows.begin() + 1, second);
        for (const auto& row : columns.counts_labels ? of_files : of_files.first(0)) {
            label_count_ = std::max(label_count_, parse_number<std::size_t>(row[columns.channel]).value_or(0));
        }
        for (const auto& row : of_files) {
            add(row, columns, rows.front().cells.size());
        }
        take_conditions({second, rows.end()});
        check_design(design_);
        return std::move(design_);
    }

private:
    [[noreturn]] void fail(const CellRow& row, const std::string& cause) const {
        throw FileError(design_.path, Message::tr("line {}", row.line), cause);
    }

    std::string_view value(const CellRow& row, std::size_t column) const {
        return design_.is_sdrf ? sdrf_name(row[column]) : row[column];
    }

    std::string condition_in(const CellRow& row, const DesignColumns& columns) const {
        std::vector<std::string_view> factors;
        for (const auto column : columns.conditions) {
            if (!value(row, column).empty()) {
                factors.push_back(value(row, column));
            }
        }
        return fmt::to_string(fmt::join(factors, ", "));
    }

    int fraction_in(const CellRow& row, std::string_view text) const {
        const auto digits = text.substr(std::min(text.size(), text.find_first_not_of("FfRrAaCcTtIiOoNn _")));
        const double number = text.empty() ? 1 : parse_decimal(digits).value_or(-1);
        if (number < 0 || number > 1e6 || number != std::floor(number)) {
            fail(row, Message::tr("the fraction {} is not a whole number", excerpt(text)));
        }
        return static_cast<int>(number);
    }

    std::optional<std::string> channel_by_count(std::size_t number) const {
        if (label_count_ <= 3) {
            return label_count_ == 1 ? "" : number == 1 ? "light" : number == label_count_ ? "heavy" : "medium";
        }
        const auto kits = reporter_kits();
        const auto kit =
            std::ranges::find(kits, label_count_, [](const ReporterKit& one) { return one.channels.size(); });
        return kit != kits.end() ? std::optional<std::string>(kit->channels[number - 1]) : std::nullopt;
    }

    void add(const CellRow& row, const DesignColumns& columns, std::size_t width) {
        if (row.cells.size() > width &&
            filled_cells({row.cells.begin() + static_cast<std::ptrdiff_t>(width), row.cells.end()}) > 0) {
            fail(row, Message::tr("the row has more cells than the header; quote a name that holds the separator"));
        }
        const auto label = value(row, columns.channel);
        const auto number = label_count_ > 0 ? parse_number<std::size_t>(label) : std::nullopt;
        const auto channel = number > 0U && label_count_ < 100 ? channel_by_count(*number) : channel_named(label);
        if (!channel) {
            fail(row, Message::tr("there is no channel {}; write it like 126, 127N, 114 or heavy", excerpt(label)));
        }
        design_.rows.push_back({std::string(row[columns.file]),
                                fraction_in(row, value(row, columns.fraction)),
                                {*channel, std::string(row[columns.sample]), condition_in(row, columns), row.line}});
    }

    void take_conditions(std::span<const CellRow> table) {
        for (std::size_t i = 1; i < table.size(); ++i) {
            const DesignColumns columns(table.front().cells);
            for (auto& row : design_.rows) {
                if (row.holds.sample == table[i][columns.sample]) {
                    row.holds.condition = condition_in(table[i], columns);
                }
            }
        }
    }

    Design design_;
    std::size_t label_count_ = 0;
};

} // namespace

Design read_design(const std::filesystem::path& file) {
    return DesignReader(file).read();
}

void check_design(const Design& design) {
    std::map<std::string, const DesignRow*> by_file;
    std::map<std::string, const DesignRow*> by_sample;
    std::map<std::pair<std::string, std::string>, int> lines;
    for (const auto& row : design.rows) {
        const auto require = [&](bool holds, const auto& cause) {
            if (!holds) {
                throw FileError(design.path, Message::tr("line {}", row.holds.line), cause());
            }
        };
        const auto& [channel, sample, condition, line] = row.holds;
        require(!row.file.empty() && !sample.empty(), [] { return Message::tr("the row needs a file and a sample"); });
        const DesignRow& of_file = *by_file.try_emplace(row.file, &row).first->second;
        const DesignRow& of_sample = *by_sample.try_emplace(sample, &row).first->second;
        const auto [listed, is_new] = lines.try_emplace({row.file, channel}, line);
        const int earlier = is_new ? of_file.holds.line : listed->second;
        require(is_new && channel.empty() == of_file.holds.channel.empty(), [&] {
            return Message::tr("line {} has the file {} too, and the two rows need different channels", earlier,
                               row.file);
        });
        require(row.fraction == of_file.fraction, [&] {
            return Message::tr("line {} gives the file {} another fraction", of_file.holds.line, row.file);
        });
        require(condition == of_sample.holds.condition, [&] {
            return Message::tr("line {} gives the sample {} another condition", of_sample.holds.line,
                               excerpt(row.holds.sample));
        });
    }
}

std::string design_text(std::span<const DesignRow> rows) {
    const auto quoted = [](std::string_view text) {
        if (text.find_first_of("\"\t\r\n") == std::string_view::npos) {
            return std::string(text);
        }
        std::string cell = "\"";
        for (const char c : text) {
            cell.append(c == '"' ? 2 : 1, c);
        }
        return cell + '"';
    };
    std::string text = "file\tsample\tfraction\tcondition\tchannel\n";
    for (const auto& [file, fraction, holds] : rows) {
        text += fmt::format("{}\t{}\t{}\t{}\t{}\n", quoted(file), quoted(holds.sample), fraction,
                            quoted(holds.condition), quoted(holds.channel));
    }
    return text;
}

} // namespace peptail
