#include "ui/setup/flow_layout.h"

namespace peptail::ui {

FlowLayout::FlowLayout(QWidget* host) : QLayout(host) {
    setContentsMargins({});
}

QList<QRect> FlowLayout::places(int width) const {
    constexpr int gap = 5;
    const int line_height = minimumSize().height();
    QList<QRect> all;
    QPoint next;
    for (const auto* item : items_) {
        const int needed = item->sizeHint().width();
        if (next.x() > 0 && next.x() + needed > width) {
            next = {0, next.y() + line_height + gap};
        }
        all << QRect(next, QSize(needed, line_height));
        next.rx() += needed + gap;
    }
    return all;
}

int FlowLayout::heightForWidth(int width) const {
    return items_.isEmpty() ? 0 : places(width).constLast().bottom() + 1;
}

QSize FlowLayout::minimumSize() const {
    QSize largest(0, 0);
    for (const auto* item : items_) {
        largest = largest.expandedTo(item->sizeHint());
    }
    return largest;
}

void FlowLayout::setGeometry(const QRect& area) {
    QLayout::setGeometry(area);
    const auto all = places(area.width());
    for (int index = 0; index < count(); ++index) {
        items_[index]->setGeometry(all[index].translated(area.topLeft()));
    }
}

} // namespace peptail::ui
