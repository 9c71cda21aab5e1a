#include "ui/plots/label_placer.h"

#include <algorithm>
#include <cmath>

namespace peptail::ui {

LabelPlacer::LabelPlacer(const QRectF& room, std::vector<QRectF> taken)
    : room_(room), taken_(std::move(taken)), peaks_(static_cast<std::size_t>(std::max(room.right(), 0.0)) + 2) {}

void LabelPlacer::add_peak(const QRectF& stem) {
    if (stem.left() >= room_.left() && stem.left() <= room_.right() && stem.left() >= 0) {
        auto& column = peaks_[static_cast<std::size_t>(stem.left())];
        column = {std::min(column.top, stem.top()), std::max(column.bottom, stem.bottom())};
    }
}

std::optional<double> LabelPlacer::obstacle(const QRectF& box, bool below) const {
    for (auto x = static_cast<std::size_t>(std::max(box.left(), 0.0)); static_cast<double>(x) <= box.right(); ++x) {
        if (peaks_[x].top < box.bottom() && peaks_[x].bottom > box.top()) {
            return below ? peaks_[x].bottom : peaks_[x].top;
        }
    }
    const auto other = std::ranges::find_if(taken_, [&](const QRectF& one) { return one.intersects(box); });
    return other == taken_.end() ? std::nullopt : std::optional(below ? other->bottom() : other->top());
}

std::optional<QRectF> LabelPlacer::slide(QRectF box, bool below, double farthest) const {
    constexpr double clearance = 0.5;
    const double start = box.top();
    while (room_.contains(box) && std::abs(box.top() - start) <= farthest) {
        const auto edge = obstacle(box, below);
        if (!edge) {
            return box;
        }
        below ? box.moveTop(*edge + clearance) : box.moveBottom(*edge - clearance);
    }
    return std::nullopt;
}

std::optional<QRectF> LabelPlacer::place(QSizeF size, QPointF tip, double gap, bool below) {
    double farthest = 4 * size.height();
    std::optional<QRectF> best;
    // Centred, or else ending or beginning over the point, which clears a taller peak on one side.
    for (const double overhang : {size.width() / 2, size.width() - 2, 2.0}) {
        const double left = std::max(room_.left(), std::min(tip.x() - overhang, room_.right() - size.width()));
        const QRectF start({left, below ? tip.y() + gap : tip.y() - gap - size.height()}, size);
        if (const auto box = slide(start, below, farthest)) {
            best = box;
            farthest = std::abs(box->top() - start.top()) - size.height() / 2;
        }
    }
    if (best) {
        taken_.push_back(*best);
    }
    return best;
}

} // namespace peptail::ui
