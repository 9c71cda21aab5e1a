#pragma once

#include <QColor>
#include <QWidget>

#include <functional>
#include <vector>

class QCPAxisRect;
class QCPGraph;
class QCPLayoutElement;
class QCustomPlot;

namespace peptail::ui {

namespace colours {
inline constexpr QColor n_terminal(0x1f, 0x63, 0xc6);
inline constexpr QColor c_terminal(0xd1, 0x2f, 0x2f);
inline constexpr QColor data(0x5b, 0x6b, 0x7d);
inline constexpr QColor faint(0xa6, 0xae, 0xb8);
inline constexpr QColor model(0xd5, 0x5e, 0x00);
inline constexpr QColor hit(0x00, 0x84, 0x60);
inline constexpr QColor ink(0x22, 0x28, 0x30);
} // namespace colours

/// What all plots share: a title, a caption, zoom by wheel, pan by drag, reset by double click, and a readout on
/// hover. QCustomPlot stays out of the headers because it is slow to compile.
class Plot : public QWidget {
    Q_OBJECT

public:
    /// Shows only this message.
    void clear(const QString& message);
    bool has_data() const { return !points_.empty(); }
    const QString& title() const { return title_; }
    const QString& caption() const { return caption_; }
    bool save_png(const QString& path, QSize size);

    /// The part of the data in view.
    QRectF view() const;
    /// The place on the screen, within canvas(), of the nth point that has a readout.
    QPoint point_position(std::size_t n) const;
    QWidget* canvas() const;

Q_SIGNALS:
    void hovered(const QString& readout);

protected:
    explicit Plot(QWidget* parent);

    /// Makes ready for new data.
    void begin(const QString& title, const QString& caption);
    /// A point with a readout. A stem answers along its whole height.
    void add_point(QPointF at, const QString& readout, bool stem = false);
    QCPGraph* add_graph(const QColor& colour, double width = 1, QCPAxisRect* area = nullptr);
    /// Draws, with this view as the one that a double click goes back to.
    void finish(const QRectF& home);

    QCustomPlot& chart() const { return *chart_; }
    QCPAxisRect& area() const { return *area_; }
    /// Adds a row between the title and the axes, as high as `height` says for a width.
    void add_band(std::function<int(int)> height, std::function<void(QPainter&, const QRect&)> paint);
    /// Adds a second, lower pair of axes that shares the x axis.
    QCPAxisRect* add_strip();
    /// Draws over the data, in pixels, while there are data.
    virtual void paint_overlay(QPainter& /*painter*/) const {}

private:
    struct Point {
        QPointF at;
        QString readout;
        bool stem;
    };

    QCPLayoutElement* text_band(const QString& text, bool bold);
    void show_readout(QPoint position);
    void go_home();

    QCustomPlot* chart_;
    QCPAxisRect* area_;
    QString title_;
    QString caption_;
    QString message_;
    std::vector<Point> points_;
    QRectF home_;
};

} // namespace peptail::ui
