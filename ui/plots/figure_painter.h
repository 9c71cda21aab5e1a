#pragma once

#include "ui/plots/figure.h"

#include <QFont>
#include <QRectF>

#include <utility>

class QPainter;

namespace peptail::ui {

/// Paints what stands around and over a figure's series: its title, legend, ladders, labels, rules and caption.
class FigurePainter {
public:
    /// The place on the screen of a point of the main plot or of the strip.
    using Mapping = std::function<QPointF(double x, double y, bool strip)>;

    /// `figure` must outlive the painter.
    FigurePainter(const Figure& figure, const QFont& font, bool dark, Mapping pixel);

    int header_height(int width) const;
    int caption_height(int width) const;
    void paint_header(QPainter& painter, const QRect& box);
    void paint_caption(QPainter& painter, const QRect& box) const;
    void paint_overlay(QPainter& painter, const QRectF& area);

    void set_highlight(Key key) { highlight_ = key; }
    /// The key of the ladder's flag that was painted there.
    Key flag_at(QPointF position) const;
    /// Where the labels of points were last painted.
    const std::vector<QRectF>& label_boxes() const { return label_boxes_; }
    /// The rectangle of a bar or a span; of any other point, one without width.
    QRectF shape(const Series& series, std::size_t point) const;

private:
    struct LegendEntry {
        const Series* series;
        QRect box;
    };

    QFont face(double scale, bool bold = false) const;
    int title_height(int width) const;
    int ladder_height() const;
    int note_height() const;
    std::vector<LegendEntry> legend(int width) const;
    void paint_swatch(QPainter& painter, const Series& series, const QRectF& box) const;
    void paint_ladder(QPainter& painter, const QRectF& box, const Ladder& ladder);
    void paint_rule(QPainter& painter, const QRectF& area, const Rule& rule);
    void paint_labels(QPainter& painter, const QRectF& area);
    void paint_highlight(QPainter& painter, const QRectF& area) const;

    const Figure& figure_;
    QFont font_;
    bool dark_;
    Mapping pixel_;
    Key highlight_ = no_key;
    std::vector<std::pair<QRectF, Key>> flags_;
    std::vector<QRectF> label_boxes_;
};

} // namespace peptail::ui
