#pragma once

#include <QRectF>

#include <optional>
#include <vector>

namespace peptail::ui {

/// Finds places for labels that are near their points, and clear of peaks and of each other. All is in pixels.
class LabelPlacer {
public:
    LabelPlacer(const QRectF& room, std::vector<QRectF> taken);

    /// A vertical line.
    void add_peak(const QRectF& stem);
    /// At least `gap` above `tip`, or below it. Empty if there is no place nearby.
    std::optional<QRectF> place(QSizeF size, QPointF tip, double gap, bool below);
    const std::vector<QRectF>& taken() const { return taken_; }

private:
    /// The first free place on the way outward.
    std::optional<QRectF> slide(QRectF box, bool below, double farthest) const;
    /// The edge of what is in the box's way, on the side that it moves to.
    std::optional<double> obstacle(const QRectF& box, bool below) const;

    struct Column {
        double top = 1e9;
        double bottom = -1e9;
    };

    QRectF room_;
    std::vector<QRectF> taken_;
    std::vector<Column> peaks_; ///< What they cover of each column of pixels
};

} // namespace peptail::ui
