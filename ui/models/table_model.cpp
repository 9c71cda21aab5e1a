#include "ui/models/table_model.h"

#include "ui/support/term_tips.h"
#include "ui/support/text.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <span>
#include <utility>

namespace peptail::ui {
namespace {

/// Looks for one text in many others, in either case.
class TextFinder {
public:
    explicit TextFinder(const QString& wanted) : wanted_(wanted), folded_(wanted.toLower().toStdString()) {}

    bool finds_in(std::string_view text) const {
        if (std::ssize(folded_) != wanted_.size()) { // Beyond ASCII, only Qt knows the cases.
            return to_qt(text).contains(wanted_, Qt::CaseInsensitive);
        }
        const auto alike = [](char its, char wanted) {
            return (its >= 'A' && its <= 'Z' ? its + ('a' - 'A') : its) == wanted;
        };
        return std::search(text.begin(), text.end(), folded_.begin(), folded_.end(), alike) != text.end();
    }

private:
    QString wanted_;
    std::string folded_;
};

void sort_by_number(std::vector<std::uint32_t>& items, const Column& column, double sign) {
    std::vector<std::pair<double, std::uint32_t>> keys(items.size());
    for (std::uint32_t item = 0; item < keys.size(); ++item) {
        const double value = column.number(item);
        keys[item] = {std::isnan(value) ? std::numeric_limits<double>::infinity() : sign * value, item};
    }
    std::ranges::sort(keys);
    std::ranges::transform(keys, items.begin(), &decltype(keys)::value_type::second);
}

/// Eight bytes at a time as integers, from `depth` on, so that few comparisons have to fetch the text.
void sort_by_text(std::span<std::uint32_t> items, const Column& column, std::size_t depth) {
    constexpr std::size_t deepest = 256;
    std::vector<std::pair<std::uint64_t, std::uint32_t>> keys(items.size());
    std::ranges::transform(items, keys.begin(), [&](std::uint32_t item) {
        const auto text = column.text(item);
        std::uint64_t bytes = 0;
        for (auto at = depth; at < depth + 8; ++at) {
            bytes = bytes << 8 | (at < text.size() ? static_cast<unsigned char>(text[at]) : 0U);
        }
        return std::pair(bytes, item);
    });
    std::ranges::sort(keys);
    std::ranges::transform(keys, items.begin(), &decltype(keys)::value_type::second);
    for (std::size_t first = 0, last = 0; first < keys.size(); first = last) {
        while (last < keys.size() && keys[last].first == keys[first].first) {
            ++last;
        }
        if (last - first > 1 && (keys[first].first & 0xff) != 0 && depth < deepest) {
            sort_by_text(items.subspan(first, last - first), column, depth + 8);
        }
    }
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
        sort_by_number(sorted_, column, descending ? -1 : 1);
    } else {
        sort_by_text(sorted_, column, 0);
        if (descending) {
            std::ranges::reverse(sorted_);
        }
    }
}

void TableModel::filter_items() {
    const TextFinder finder(filter_.text);
    std::vector<const Column*> searched;
    for (const auto& column : columns_) {
        if (column.text) {
            searched.push_back(&column);
        }
    }
    std::vector<bool> passed(sorted_.size());
    for (std::size_t item = 0; item < passed.size(); ++item) { // In the order of memory
        passed[item] = (!filter_.keeps || filter_.keeps(item)) &&
                       (filter_.text.isEmpty() || std::ranges::any_of(searched, [&](const Column* one) {
                            return finder.finds_in(one->text(item));
                        }));
    }
    rows_.clear();
    std::ranges::copy_if(sorted_, std::back_inserter(rows_), [&](std::uint32_t item) { return passed[item]; });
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
