#pragma once

#include <QWidget>

namespace peptail::ui {

class TableModel;
class TableView;

/// The place of a table whose columns change with the samples, and which is therefore made anew for each result.
class TableSlot : public QWidget {
public:
    /// Each table gets `name`, and `spoken` for screen readers.
    TableSlot(QString name, QString spoken);

    /// The new table owns the model.
    TableView& fill(TableModel* model);
    void clear();
    /// Null while it is empty.
    TableView* view() const { return view_; }

private:
    QString name_;
    QString spoken_;
    TableView* view_ = nullptr;
};

} // namespace peptail::ui
