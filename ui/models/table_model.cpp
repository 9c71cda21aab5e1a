#include "ui/models/table_model.h"

#include "core/support/sorting.h"
#include "core/support/threads.h"
#include "ui/support/term_tips.h"
#include "ui/support/text.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

namespace peptail::ui {
namespace {

/// So many items are sorted or filtered on one thread, with its own copy of the columns.
constexpr std::size_t items_per_part = 16'384;

/// Looks for one text in many others, in either case.
class TextFinder {
public:
    explicit TextFinder(const QString& wanted) : wanted_(wanted), folded_(wanted.toLower().toStdString()) {}

    /// What is wanted must not be empty.
    bool finds_in(std::string_view text) const {
        if (std::ssize(folded_) != wanted_.size()) { // Beyond ASCII, only Qt knows the cases.
            return to_qt(text).contains(wanted_, Qt::CaseInsensitive);
        }
        const auto alike = [](char its, char wanted) {
            return (its >= 'A' && its <= 'Z' ? its + ('a' - 'A') : its) == wanted;
        };
        // The bit that tells the cases apart is set in both, which spares nearly all places a closer look.
        const char first = static_cast<char>(folded_[0] | ' ');
        for (std::size_t at = 0; at + folded_.size() <= text.size(); ++at) {
            if ((text[at] | ' ') == first && std::ranges::equal(text.substr(at, folded_.size()), folded_, alike)) {
                return true;
            }
        }
        return false;
    }

private:
    QString wanted_;
    std::string folded_;
};

/// An integer that orders as the number does, with NaN last.
std::uint64_t ordered_bits(double value) {
    constexpr std::uint64_t sign = std::uint64_t{1} << 63;
    const auto bits = std::bit_cast<std::uint64_t>(value + 0.0); // The sum makes −0 equal to 0.
    return std::isnan(value) ? std::numeric_limits<std::uint64_t>::max() : (bits & sign) != 0 ? ~bits : bits | sign;
}

std::vector<std::uint32_t> order_by_number(std::size_t count, const Column& column, double sign) {
    std::vector<std::uint64_t> keys(count);
    in_parallel_parts(count, items_per_part, [&](std::size_t first, std::size_t end) {
        const auto number_of = column.number;
        for (auto item = first; item < end; ++item) {
            keys[item] = ordered_bits(sign * number_of(item));
        }
    });
    return ascending_order(keys);
}

std::vector<std::uint32_t> order_by_text(std::size_t count, const Column& column) {
    constexpr std::size_t most_compared = 256;
    std::vector<std::string> copies(count / items_per_part + 1);
    std::vector<std::string_view> texts(count);
    in_parallel_parts(count, items_per_part, [&](std::size_t first, std::size_t end) {
        const auto text_of = column.text;
        auto& copy = copies[first / items_per_part];
        std::vector<std::size_t> ends(end - first + 1);
        for (auto item = first; item < end; ++item) {
            copy += text_of(item).substr(0, most_compared);
            ends[item - first + 1] = copy.size();
        }
        for (std::size_t i = 0; i < end - first; ++i) {
            texts[first + i] = std::string_view(copy).substr(ends[i], ends[i + 1] - ends[i]);
        }
    });
    return ascending_order(texts);
}

} // namespace

TableModel::TableModel(std::vector<Column> columns, Decorator decorator, QObject* parent)
    : QAbstractTableModel(parent), columns_(std::move(columns)), decorator_(std::move(decorator)) {}

void TableModel::set_items(std::size_t count, Filter filter) {
    beginResetModel();
    filter_ = std::move(filter);
    sorted_.resize(count);
    sort_items();
    filter_items();
    endResetModel();
}

void TableModel::set_filter(Filter filter) {
    beginResetModel();
    filter_ = std::move(filter);
    filter_items();
    endResetModel();
}

void TableModel::sort(int column, Qt::SortOrder order) {
    beginResetModel();
    sort_column_ = column;
    sort_order_ = order;
    std::vector<bool> passed(sorted_.size());
    for (const auto item : rows_) {
        passed[item] = true;
    }
    sort_items();
    std::ranges::copy_if(sorted_, rows_.begin(), [&](std::uint32_t item) { return passed[item]; });
    endResetModel();
}

void TableModel::sort_items() {
    std::iota(sorted_.begin(), sorted_.end(), 0);
    if (sort_column_ < 0 || sort_column_ >= columnCount()) {
        return;
    }
    const bool descending = sort_order_ == Qt::DescendingOrder;
    if (const auto& column = columns_[sort_column_]; column.number) {
        sorted_ = order_by_number(sorted_.size(), column, descending ? -1 : 1);
    } else {
        sorted_ = order_by_text(sorted_.size(), column);
        if (descending) {
            std::ranges::reverse(sorted_);
        }
    }
}

void TableModel::filter_items() {
    const TextFinder finder(filter_.text);
    std::vector<std::uint8_t> passed(sorted_.size());
    for (std::size_t item = 0; item < passed.size(); ++item) {
        passed[item] = !filter_.keeps || filter_.keeps(item) ? 1 : 0;
    }
    const auto search_part = [&](std::size_t first, std::size_t end) {
        std::vector<decltype(Column::text)> texts;
        for (const auto& column : columns_) {
            if (column.text) {
                texts.push_back(column.text);
            }
        }
        for (auto item = first; item < end; ++item) { // In the order of memory
            const auto holds_it = [&](const auto& text_of) { return finder.finds_in(text_of(item)); };
            passed[item] = passed[item] != 0 && std::ranges::any_of(texts, holds_it) ? 1 : 0;
        }
    };
    if (!filter_.text.isEmpty()) {
        in_parallel_parts(passed.size(), items_per_part, search_part);
    }
    rows_.clear();
    std::ranges::copy_if(sorted_, std::back_inserter(rows_), [&](std::uint32_t item) { return passed[item] != 0; });
}

void TableModel::refresh() {
    if (!rows_.empty()) {
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
}

std::optional<int> TableModel::row_of(std::size_t item) const {
    const auto found = std::ranges::find(rows_, item);
    return found == rows_.end() ? std::nullopt : std::optional(static_cast<int>(found - rows_.begin()));
}

int TableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int TableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount()) {
        return {};
    }
    if (role == Qt::TextAlignmentRole) {
        return (Qt::AlignVCenter | (columns_[section].text ? Qt::AlignLeft : Qt::AlignHCenter)).toInt();
    }
    return role == Qt::DisplayRole   ? columns_[section].name
           : role == Qt::ToolTipRole ? plain_tooltip(columns_[section].help) + explain_terms(columns_[section].name)
                                     : QVariant();
}

QString TableModel::plain_text(int row, int column) const {
    if (columns_[column].text) {
        return to_qt(columns_[column].text(rows_[row]));
    }
    const double value = columns_[column].number(rows_[row]);
    return std::isnan(value) ? QString() : QString::number(value, 'g', 8);
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const auto& column = columns_[index.column()];
    const auto item = rows_[index.row()];
    QVariant plain;
    if (role == Qt::DisplayRole && column.text) {
        plain = to_qt(column.text(item));
    } else if (role == Qt::DisplayRole) {
        const double value = column.number(item);
        plain = std::isnan(value)                  ? QString()
                : column.decimals == Column::rough ? rough_number(value)
                                                   : fixed_number(value, column.decimals);
    } else if (role == Qt::ToolTipRole) {
        const auto text = plain_text(index.row(), index.column());
        plain = text.isEmpty() ? text : plain_tooltip(text.left(600));
    } else if (role == Qt::TextAlignmentRole) {
        plain = (Qt::AlignVCenter | (column.text ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    }
    return decorator_(item, index.column(), role, plain);
}

Qt::ItemFlags TableModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsUserCheckable, checkable_ && index.column() == 0);
}

bool TableModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::CheckStateRole || !flags(index).testFlag(Qt::ItemIsUserCheckable)) {
        return false;
    }
    Q_EMIT checked(rows_[index.row()], value.toInt() == Qt::Checked);
    return true;
}

} // namespace peptail::ui
