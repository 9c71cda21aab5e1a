#include "ui/models/table_view.h"

#include "core/io/results/tables.h"
#include "ui/support/text.h"

#include <QApplication>
#include <QClipboard>
#include <QContextMenuEvent>
#include <QHeaderView>
#include <QMenu>
#include <QPainter>
#include <QScrollBar>

#include <algorithm>
#include <optional>

namespace peptail::ui {
namespace {

std::vector<int> rows_of(const QItemSelection& selection) {
    std::vector<int> rows;
    for (const auto& range : selection) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            rows.push_back(row);
        }
    }
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

} // namespace

TableView::TableView(TableModel* table, QWidget* parent) : QTableView(parent), table_(table) {
    QTableView::setModel(table);
    setSelectionBehavior(SelectRows);
    setHorizontalScrollMode(ScrollPerPixel);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setIconSize({10, 10});
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsMovable(true);
    for (int section = 0; const auto& column : table->columns()) {
        setColumnWidth(section, column.width * fontMetrics().horizontalAdvance('0') + 4);
        setColumnHidden(section++, column.hidden);
    }
    widen_to_headers();
    connect(table, &TableModel::modelReset, this, [this] { mark(marked_); });
}

void TableView::widen_to_headers() {
    for (int section = 0; const auto& column : table_->columns()) {
        const bool hidden = isColumnHidden(section); // A hidden column has no width to compare.
        setColumnHidden(section, false);
        setColumnWidth(section, std::max(columnWidth(section), fontMetrics().horizontalAdvance(column.name + "00")));
        setColumnHidden(section++, hidden);
    }
}

void TableView::mark(std::optional<std::size_t> item) {
    marked_ = item;
    const auto row = item ? table_->row_of(*item) : std::nullopt;
    marking_ = true;
    if (!row) {
        selectionModel()->clear();
    } else if (*row != currentIndex().row()) {
        const int across = horizontalScrollBar()->value();
        selectionModel()->setCurrentIndex(table_->index(*row, 0),
                                          QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
        horizontalScrollBar()->setValue(across);
    }
    marking_ = false;
}

void TableView::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTableView::currentChanged(current, previous);
    if (!marking_ && current.isValid() && current.row() != previous.row()) {
        marked_ = table_->item_at(current.row());
        Q_EMIT item_chosen(*marked_);
    }
}

// QAbstractItemView would move to the first row, and so choose it, merely because Tab passes through.
void TableView::focusInEvent(QFocusEvent* event) {
    QWidget::focusInEvent(event); // NOLINT(bugprone-parent-virtual-call)
    viewport()->update();
}

std::vector<std::size_t> TableView::selected_items() const {
    std::vector<std::size_t> items;
    for (const int row : rows_of(selectionModel()->selection())) {
        items.push_back(table_->item_at(row));
    }
    return items;
}

void TableView::copy() const {
    std::string text;
    const auto add_line = [&](const auto& cell) {
        for (int place = 0; place < table_->columnCount(); ++place) {
            if (const int column = horizontalHeader()->logicalIndex(place); !isColumnHidden(column)) {
                text += cell(column) + '\t';
            }
        }
        text.back() = '\n';
    };
    add_line([&](int column) { return table_->columns()[column].name.toStdString(); });
    for (const int row : rows_of(selectionModel()->selection())) {
        add_line([&](int column) {
            const auto cell = table_->plain_text(row, column).toStdString();
            return table_->columns()[column].text ? text_cell(cell) : cell;
        });
    }
    QApplication::clipboard()->setText(to_qt(text));
}

void TableView::fill_column_menu(QMenu& menu) {
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    menu.clear();
    menu.setToolTipsVisible(true);
    auto* sorts = isSortingEnabled() ? menu.addMenu(tr("&Sort by")) : nullptr;
    menu.addSeparator();
    for (int section = 0; section < table_->columnCount(); ++section) {
        const auto& column = table_->columns()[section];
        auto* action = menu.addAction(column.name, this, [this, section](bool on) { setColumnHidden(section, !on); });
        action->setToolTip(column.help);
        action->setCheckable(true);
        action->setChecked(!isColumnHidden(section));
        action->setEnabled(section > 0);
        if (sorts != nullptr && !isColumnHidden(section)) {
            sorts->addAction(column.name, this, [this, section] {
                const auto& header = *horizontalHeader();
                const bool again =
                    header.sortIndicatorSection() == section && header.sortIndicatorOrder() == Qt::AscendingOrder;
                sortByColumn(section, again ? Qt::DescendingOrder : Qt::AscendingOrder);
            });
        }
    }
}

void TableView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) {
        copy();
    } else if (const auto box = currentIndex().siblingAtColumn(0);
               event->key() == Qt::Key_Space && box.flags().testFlag(Qt::ItemIsUserCheckable)) {
        table_->setData(box, box.data(Qt::CheckStateRole).toInt() == Qt::Checked ? Qt::Unchecked : Qt::Checked,
                        Qt::CheckStateRole);
    } else {
        QTableView::keyPressEvent(event);
    }
}

void TableView::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addActions(actions());
    menu->addSeparator();
    menu->addAction(tr("&Copy\tCtrl+C"), this, &TableView::copy);
    fill_column_menu(*menu->addMenu(tr("C&olumns")));
    menu->popup(event->globalPos());
}

void TableView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (table_->rowCount() == 0) {
        QPainter painter(viewport());
        painter.setPen(palette().placeholderText().color());
        painter.drawText(viewport()->rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap, empty_text_);
    }
}

} // namespace peptail::ui
