#pragma once

#include <QLayout>

namespace peptail::ui {

/// Sets widgets side by side like words, and starts a new line where they do not fit.
class FlowLayout : public QLayout {
public:
    explicit FlowLayout(QWidget* host);
    ~FlowLayout() override { qDeleteAll(items_); }

    void addItem(QLayoutItem* item) override { items_ << item; }
    int count() const override { return static_cast<int>(items_.size()); }
    QLayoutItem* itemAt(int index) const override { return items_.value(index); }
    QLayoutItem* takeAt(int index) override { return itemAt(index) != nullptr ? items_.takeAt(index) : nullptr; }

    Qt::Orientations expandingDirections() const override { return {}; }
    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;
    QSize sizeHint() const override { return minimumSize(); }
    QSize minimumSize() const override;
    void setGeometry(const QRect& area) override;

private:
    QList<QRect> places(int width) const;

    QList<QLayoutItem*> items_;
};

} // namespace peptail::ui
