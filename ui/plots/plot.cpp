#include "ui/plots/plot.h"

#include "ui/text.h"

#include <QToolTip>
#include <QVBoxLayout>
#include <qcustomplot.h>

#include <algorithm>

namespace peptail::ui {
namespace {

constexpr int hover_reach = 12; // pixels
constexpr int band_margin = 10;

using Paint = std::function<void(QPainter&, const QRect&)>;

/// A row of the layout that its owner paints.
class Band : public QCPLayoutElement {
public:
    Band(QCustomPlot* chart, std::function<int(int)> height, Paint paint)
        : QCPLayoutElement(chart), height_(std::move(height)), paint_(std::move(paint)) {
        setAutoMargins(QCP::msNone);
        setMargins({band_margin, 3, band_margin, 3});
    }
    QSize minimumOuterSizeHint() const override {
        return {0, height_(mParentPlot->viewport().width() - 2 * band_margin) + 6};
    }
    QSize maximumOuterSizeHint() const override { return {QWIDGETSIZE_MAX, minimumOuterSizeHint().height()}; }

private:
    void draw(QCPPainter* painter) override { paint_(*painter, rect()); }

    std::function<int(int)> height_;
    Paint paint_;
};

class Overlay : public QCPLayerable {
public:
    Overlay(QCustomPlot* chart, Paint paint) : QCPLayerable(chart, "legend"), paint_(std::move(paint)) {}

private:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    void draw(QCPPainter* painter) override { paint_(*painter, mParentPlot->viewport()); }

    Paint paint_;
};

void style_axes(QCPAxisRect& area) {
    for (auto* axis : area.axes()) {
        axis->setBasePen(QPen(colours::data));
        axis->setTickPen(QPen(colours::data));
        axis->setSubTicks(false);
        axis->setTickLabelColor(colours::ink);
        axis->setLabelColor(colours::ink);
        axis->setLabelPadding(2);
        axis->grid()->setPen(QPen(QColor(0xec, 0xee, 0xf1)));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
}

} // namespace

Plot::Plot(QWidget* parent) : QWidget(parent), chart_(new QCustomPlot(this)), area_(chart_->axisRect()) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(chart_);
    setMinimumSize(260, 220);
    style_axes(*area_);
    chart_->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    auto& rows = *chart_->plotLayout();
    rows.setRowSpacing(0);
    rows.insertRow(0);
    rows.addElement(0, 0, text_band(title_, true));
    rows.addElement(2, 0, text_band(caption_, false));
    new Overlay(chart_, [this](QPainter& painter, const QRect& all) {
        painter.setFont(font());
        if (has_data()) {
            paint_overlay(painter);
        } else {
            painter.fillRect(all, Qt::white);
            painter.setPen(colours::data);
            painter.drawText(all.adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap, message_);
        }
    });
    connect(chart_, &QCustomPlot::mouseMove, this, [this](const QMouseEvent* event) { show_readout(event->pos()); });
    connect(chart_, &QCustomPlot::mouseDoubleClick, this, &Plot::go_home);
}

// `text` is one of this plot's own members, so the band follows its changes.
QCPLayoutElement* Plot::text_band(const QString& text, bool bold) {
    QFont face = font();
    face.setBold(bold);
    face.setPointSizeF(face.pointSizeF() * (bold ? 1 : 0.9));
    const auto height = [&text, face](int width) {
        return text.isEmpty() ? 0 : QFontMetrics(face).boundingRect(0, 0, width, 0, Qt::TextWordWrap, text).height();
    };
    return new Band(chart_, height, [&text, face, bold](QPainter& painter, const QRect& box) {
        painter.setFont(face);
        painter.setPen(bold ? colours::ink : colours::data.darker(125));
        painter.drawText(box, Qt::TextWordWrap, text);
    });
}

void Plot::add_band(std::function<int(int)> height, Paint paint) {
    chart_->plotLayout()->insertRow(1);
    chart_->plotLayout()->addElement(1, 0, new Band(chart_, std::move(height), std::move(paint)));
}

QCPAxisRect* Plot::add_strip() {
    auto& rows = *chart_->plotLayout();
    const int row = rows.rowCount() - 1;
    auto* strip = new QCPAxisRect(chart_);
    rows.insertRow(row);
    rows.addElement(row, 0, strip);
    rows.setRowStretchFactor(row, 0.55);
    style_axes(*strip);
    strip->setRangeDrag({});
    strip->setRangeZoom({});
    auto* margins = new QCPMarginGroup(chart_);
    for (auto* one : {area_, strip}) {
        one->setMarginGroup(QCP::msLeft | QCP::msRight, margins);
        one->setMinimumMargins({4, 4, 14, 2});
    }
    for (auto* axis : strip->axes()) {
        axis->setLayer("axes");
        axis->grid()->setLayer("grid");
    }
    chart_->xAxis->setTickLabels(false);
    connect(chart_->xAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), strip->axis(QCPAxis::atBottom),
            qOverload<const QCPRange&>(&QCPAxis::setRange));
    return strip;
}

void Plot::clear(const QString& message) {
    begin({}, {});
    message_ = message;
    chart_->replot(QCustomPlot::rpQueuedReplot);
}

void Plot::begin(const QString& title, const QString& caption) {
    chart_->clearPlottables();
    points_.clear();
    title_ = title;
    caption_ = caption;
    setAccessibleDescription(title + '\n' + caption);
}

void Plot::add_point(QPointF at, const QString& readout, bool stem) {
    points_.push_back({at, readout, stem});
}

QCPGraph* Plot::add_graph(const QColor& colour, double width, QCPAxisRect* area) {
    area = area != nullptr ? area : area_;
    auto* graph = chart_->addGraph(area->axis(QCPAxis::atBottom), area->axis(QCPAxis::atLeft));
    graph->setPen(QPen(colour, width, Qt::SolidLine, Qt::FlatCap));
    return graph;
}

void Plot::finish(const QRectF& home) {
    home_ = home;
    go_home();
}

void Plot::go_home() {
    chart_->xAxis->setRange(home_.left(), home_.right());
    chart_->yAxis->setRange(home_.top(), home_.bottom());
    chart_->replot();
}

QRectF Plot::view() const {
    const auto x = chart_->xAxis->range();
    const auto y = chart_->yAxis->range();
    return {x.lower, y.lower, x.size(), y.size()};
}

QWidget* Plot::canvas() const {
    return chart_;
}

QPoint Plot::point_position(std::size_t n) const {
    const auto at = points_.at(n).at;
    const auto pixel = [](const QCPAxis* axis, double value) {
        return std::clamp(axis->coordToPixel(value), -1e4, 1e4);
    };
    return QPointF(pixel(chart_->xAxis, at.x()), pixel(chart_->yAxis, at.y())).toPoint();
}

void Plot::show_readout(QPoint position) {
    QString readout;
    int nearest = hover_reach;
    for (std::size_t n = 0; n < points_.size() && area_->rect().adjusted(-2, -2, 2, 2).contains(position); ++n) {
        QPoint offset = position - point_position(n);
        if (points_[n].stem && offset.y() > 0) {
            offset.setY(std::min(offset.y(), 2));
        }
        if (offset.manhattanLength() < nearest) {
            nearest = offset.manhattanLength();
            readout = points_[n].readout;
        }
    }
    QToolTip::showText(chart_->mapToGlobal(position), readout.isEmpty() ? QString() : plain_tooltip(readout), chart_);
    Q_EMIT hovered(readout);
}

bool Plot::save_png(const QString& path, QSize size) {
    return chart_->savePng(path, size.width(), size.height(), 2);
}

} // namespace peptail::ui
