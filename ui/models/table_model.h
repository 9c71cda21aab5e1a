#pragma once

#include <QAbstractTableModel>

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

namespace peptail::ui {

/// One column of a table whose items are numbered from 0. Copies of its functions may be called on several threads at
/// once, while the window's thread waits.
struct Column {
    static constexpr int rough = -1;

    QString name;
    QString help;
    int width = 8; ///< In digits
    /// What it sorts by, and shows if it has no text. NaN is an empty cell, and sorts last.
    std::function<double(std::size_t)> number;
    int decimals = rough;
    /// Filters look in it. The view must last until the next call.
    std::function<std::string_view(std::size_t)> text;
    bool hidden = false; ///< At first
};

/// A table that sorts and filters by itself, which a proxy does far more slowly.
class TableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    struct Filter {
        std::function<bool(std::size_t)> keeps;
        QString text; ///< Held by any column of text, in either case
    };
    /// May change what an item's cell answers for a role.
    using Decorator = std::function<QVariant(std::size_t item, int column, int role, const QVariant& plain)>;

    TableModel(std::vector<Column> columns, Decorator decorator, QObject* parent);

    /// The items are new ones.
    void set_items(std::size_t count, Filter filter = {});
    void set_filter(Filter filter);
    /// The same items have new values. They stay where they are.
    void refresh();
    /// Gives the first column check boxes, which the decorator fills.
    void make_checkable() { checkable_ = true; }

    const std::vector<Column>& columns() const { return columns_; }
    std::size_t item_at(int row) const { return rows_.at(row); }
    std::vector<std::size_t> listed_items() const { return {rows_.begin(), rows_.end()}; }
    std::optional<int> row_of(std::size_t item) const;
    /// The cell without decoration, and with a number in full.
    QString plain_text(int row, int column) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    void sort(int column, Qt::SortOrder order) override;

Q_SIGNALS:
    void checked(std::size_t item, bool on);

private:
    void sort_items();
    void filter_items();

    std::vector<Column> columns_;
    Decorator decorator_;
    Filter filter_;
    bool checkable_ = false;
    int sort_column_ = -1;
    Qt::SortOrder sort_order_ = Qt::AscendingOrder;
    std::vector<std::uint32_t> sorted_; ///< Every item
    std::vector<std::uint32_t> rows_;   ///< Those of them that pass the filter
};

} // namespace peptail::ui
