#pragma once

#include "ui/plots/figure_painter.h"

#include <memory>
#include <optional>

class QCPAxisRect;
class QCustomPlot;
class QPaintDevice;
class QWidget;

namespace peptail::ui {

/// Draws a figure with QCustomPlot, which is slow to compile and so is known to no other file. It takes no input.
class Canvas {
public:
    explicit Canvas(QWidget* parent = nullptr);
    ~Canvas();

    QWidget* widget() const;
    const Figure& figure() const { return figure_; }
    FigurePainter& painter() { return *painter_; }

    /// Shows it once set_view() is called.
    void set_figure(Figure figure, bool dark);
    void set_view(const View& view);
    View view() const;
    void set_highlight(Key key);

    QRectF area(bool strip = false) const;
    /// Values far out of sight come out nearer.
    QPointF pixel(double x, double y, bool strip = false) const;
    /// The view that has this rectangle of the screen for its plot area.
    View view_of(const QRectF& box) const;
    void render(QPaintDevice& device, QSize size, bool vectors);

private:
    void make_layout();
    void add_series(const Series& series);

    std::unique_ptr<QCustomPlot> plot_;
    QCPAxisRect* main_ = nullptr;
    QCPAxisRect* strip_ = nullptr;
    Figure figure_;
    bool dark_ = false;
    std::optional<FigurePainter> painter_;
};

} // namespace peptail::ui
