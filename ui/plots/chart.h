#pragma once

#include "ui/plots/canvas.h"

#include <QWidget>

#include <optional>

namespace peptail::ui {

/// Shows a Figure in the theme's colours, for mouse and keyboard: readouts, zoom, pan, picking, a draggable rule, and
/// a menu that copies and saves it.
class Chart : public QWidget {
    Q_OBJECT

public:
    enum class Zoom : std::uint8_t { reset, keep };

    /// `name` is what a screen reader calls it.
    explicit Chart(const QString& name = {}, QWidget* parent = nullptr);

    /// With Zoom::keep, a view that the user chose stays, even across clear().
    void show_figure(Figure figure, Zoom zoom = Zoom::reset);
    /// Shows only this message.
    void clear(const QString& message);
    /// Marks the points and flags with this key.
    void set_highlight(Key key) { canvas_.set_highlight(key); }
    void reset_view();

    bool has_data() const { return !figure().series.empty(); }
    const Figure& figure() const { return canvas_.figure(); }
    View view() const { return canvas_.view(); }
    /// The place of a point in this widget.
    QPoint position(double x, double y, bool strip = false) const { return canvas_.pixel(x, y, strip).toPoint(); }
    const std::vector<QRectF>& label_boxes() { return canvas_.painter().label_boxes(); }

Q_SIGNALS:
    /// The readout is empty, and the key is no_key, away from every point.
    void hovered(const QString& readout, peptail::ui::Key key);
    /// By a click or by Enter.
    void picked(peptail::ui::Key key);
    void rule_dragged(double x);

private:
    struct Point {
        std::size_t series = 0;
        std::size_t index = 0;

        bool operator==(const Point&) const = default;
    };
    enum class Drag : std::uint8_t { none, undecided, pan, box, rule };

    std::optional<Point> point_near(QPointF position);
    Key key_of(const std::optional<Point>& point) const;
    QString readout(const Point& point) const;
    void point_at(const std::optional<Point>& point, QPoint position, Key key);
    void step(int direction);
    const Rule* draggable_rule() const;
    bool is_on_rule(QPointF position) const;
    void drag_rule_to(double pixel);
    void look_at(const QRectF& box);
    void zoom(double factor, QPointF centre);
    void explain_terms_at(QPoint position);
    void copy() const;
    void save(const QString& path);

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;

    Canvas canvas_;
    QWidget* band_;
    QString message_;
    std::optional<View> chosen_view_;
    std::optional<Point> current_;
    Drag drag_ = Drag::none;
    QPointF dragged_from_;
};

} // namespace peptail::ui
