#include "ui/quantities/table_slot.h"

#include "ui/models/table_view.h"
#include "ui/support/widgets.h"

#include <QHeaderView>

#include <utility>

namespace peptail::ui {

TableSlot::TableSlot(QString name, QString spoken) : name_(std::move(name)), spoken_(std::move(spoken)) {
    arrange(this, QBoxLayout::TopToBottom, {});
}

TableView& TableSlot::fill(TableModel* model) {
    clear();
    view_ = named(new TableView(model), name_, spoken_);
    model->setParent(view_);
    view_->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    view_->setSortingEnabled(true);
    layout()->addWidget(view_);
    return *view_;
}

void TableSlot::clear() {
    delete std::exchange(view_, nullptr);
}

} // namespace peptail::ui
