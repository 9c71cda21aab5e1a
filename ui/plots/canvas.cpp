#include "ui/plots/canvas.h"

#include "ui/plots/log_ticks.h"

#include <qcustomplot.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace peptail::ui {
namespace {

constexpr int band_margin = 10;
constexpr double least_on_log_axis = 1e-270;
using Paint = std::function<void(QPainter&, const QRect&)>;

/// A row of the layout that its owner paints.
class Band : public QCPLayoutElement {
public:
    Band(QCustomPlot* plot, std::function<int(int)> height, Paint paint)
        : QCPLayoutElement(plot), height_(std::move(height)), paint_(std::move(paint)) {
        setAutoMargins(QCP::msNone);
        setMargins({band_margin, 4, band_margin, 2});
        setLayer("overlay");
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
    Overlay(QCustomPlot* plot, const QString& layer, std::function<void(QPainter&)> paint)
        : QCPLayerable(plot, layer), paint_(std::move(paint)) {}

private:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    void draw(QCPPainter* painter) override { paint_(*painter); }

    std::function<void(QPainter&)> paint_;
};

/// As many ticks as the axis has room for.
class RoomyTicker : public QCPAxisTicker {
public:
    RoomyTicker(const QCPAxis& axis, bool signless) : axis_(axis), signless_(signless) {}

    void generate(const QCPRange& range, const QLocale& locale, QChar format, int precision, QVector<double>& ticks,
                  QVector<double>* sub_ticks, QVector<QString>* labels) override {
        const auto area = axis_.axisRect()->outerRect();
        const int line = QFontMetrics(axis_.tickLabelFont()).height();
        const int room = axis_.orientation() == Qt::Horizontal ? area.width() / (5 * line) : area.height() / (3 * line);
        setTickCount(std::clamp(room, 2, 9));
        if (axis_.scaleType() == QCPAxis::stLinear) {
            QCPAxisTicker::generate(range, locale, format, precision, ticks, sub_ticks, labels);
            return;
        }
        ticks.clear();
        QVector<QString> texts;
        for (const auto& [at, label] : log_ticks(range.lower, range.upper, tickCount())) {
            ticks << at;
            texts << label;
        }
        if (labels != nullptr) {
            *labels = texts;
        }
    }

private:
    QString getTickLabel(double tick, const QLocale& locale, QChar format, int precision) override {
        return QCPAxisTicker::getTickLabel(signless_ ? std::abs(tick) : tick, locale, format, precision);
    }

    const QCPAxis& axis_;
    bool signless_;
};

void style_axis(QCPAxis& axis, const Axis& wanted, bool dark, bool signless = false) {
    axis.setLabel(wanted.label);
    axis.setScaleType(wanted.log ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    if (!wanted.names.empty()) {
        const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
        for (std::size_t i = 0; i < wanted.names.size(); ++i) {
            ticker->addTick(static_cast<double>(i), wanted.names[i]);
        }
        axis.setTicker(ticker);
    } else {
        axis.setTicker(QSharedPointer<RoomyTicker>::create(axis, signless));
    }
    axis.setNumberFormat("gb");
    axis.setNumberPrecision(7);
    axis.setLabelFont(axis.parentPlot()->font());
    axis.setTickLabelFont(axis.parentPlot()->font());
    axis.setBasePen(QPen(colour(Hue::faint, dark)));
    axis.setTickPen(QPen(colour(Hue::faint, dark)));
    axis.setSubTicks(false);
    axis.setTickLabelColor(colour(Hue::data, dark));
    axis.setLabelColor(colour(Hue::ink, dark));
    axis.setLabelPadding(2);
    axis.setTickLabelPadding(3);
    axis.grid()->setPen(QPen(colour(Hue::grid, dark)));
    axis.grid()->setZeroLinePen(
        axis.orientation() == Qt::Vertical && wanted.names.empty() ? QPen(colour(Hue::faint, dark)) : QPen(Qt::NoPen));
}

QCPAxis* x_of(const QCPAxisRect* area) {
    return area->axis(QCPAxis::atBottom);
}

QCPAxis* y_of(const QCPAxisRect* area) {
    return area->axis(QCPAxis::atLeft);
}

QVector<double> drawable(const std::vector<double>& values, const QCPAxis* axis) {
    QVector<double> copy(values.begin(), values.end());
    for (auto& value : copy) {
        value = axis->scaleType() == QCPAxis::stLogarithmic ? std::max(value, least_on_log_axis) : value;
        value = std::isinf(value) ? qQNaN() : value;
    }
    return copy;
}

} // namespace

Canvas::Canvas(QWidget* parent) : plot_(std::make_unique<QCustomPlot>(parent)), main_(plot_->axisRect()) {
    plot_->setAttribute(Qt::WA_TransparentForMouseEvents);
    plot_->setFocusPolicy(Qt::NoFocus);
    plot_->setLocale(QLocale::c());
    auto& rows = *plot_->plotLayout();
    rows.setRowSpacing(0);
    rows.insertRow(0);
    rows.addElement(0, 0,
                    new Band(
                        plot_.get(), [this](int width) { return painter_->header_height(width); },
                        [this](QPainter& painter, const QRect& box) { painter_->paint_header(painter, box); }));
    rows.addElement(2, 0,
                    new Band(
                        plot_.get(), [this](int width) { return painter_->caption_height(width); },
                        [this](QPainter& painter, const QRect& box) { painter_->paint_caption(painter, box); }));
    new Overlay(plot_.get(), "overlay", [this](QPainter& painter) { painter_->paint_overlay(painter, area()); });
    set_figure({}, false);
}

Canvas::~Canvas() = default;

QWidget* Canvas::widget() const {
    return plot_.get();
}

void Canvas::make_layout() {
    auto& rows = *plot_->plotLayout();
    if (figure_.strip && strip_ == nullptr) {
        strip_ = new QCPAxisRect(plot_.get());
        rows.insertRow(2);
        rows.addElement(2, 0, strip_);
        auto* margins = main_->marginGroup(QCP::msLeft);
        margins = margins != nullptr ? margins : new QCPMarginGroup(plot_.get());
        for (auto* one : {main_, strip_}) {
            one->setMarginGroup(QCP::msLeft | QCP::msRight, margins);
        }
        for (auto* axis : strip_->axes()) {
            axis->setLayer("axes");
            axis->grid()->setLayer("grid");
        }
    } else if (!figure_.strip && strip_ != nullptr) {
        rows.remove(std::exchange(strip_, nullptr));
        rows.simplify();
    }
    style_axis(*x_of(main_), figure_.x, dark_);
    style_axis(*y_of(main_), figure_.y, dark_, figure_.is_spectrum);
    x_of(main_)->setTickLabels(strip_ == nullptr);
    main_->setMinimumMargins({4, 6, 16, 2});
    main_->setMinimumSize(20, 20);
    if (strip_ != nullptr) {
        x_of(main_)->setLabel({});
        style_axis(*x_of(strip_), figure_.x, dark_);
        style_axis(*y_of(strip_), *figure_.strip, dark_);
        strip_->setMinimumMargins({4, 4, 16, 2});
        strip_->setMinimumSize(20, 40);
        rows.setRowStretchFactor(2, 0.2);
    }
}

void Canvas::set_figure(Figure figure, bool dark) {
    plot_->clearPlottables();
    figure_ = std::move(figure);
    dark_ = dark;
    painter_.emplace(figure_, plot_->font(), dark,
                     [this](double x, double y, bool strip) { return pixel(x, y, strip); });
    plot_->setBackground(colour(Hue::paper, dark));
    make_layout();
    for (const auto& series : figure_.series) {
        if (series.kind != Series::Kind::spans) { // Those are the painter's.
            add_series(series);
        }
    }
}

void Canvas::add_series(const Series& series) {
    using enum Series::Kind;
    const auto* area = series.in_strip ? strip_ : main_;
    const auto x = drawable(series.x, x_of(area));
    const auto y = drawable(series.y, y_of(area));
    const bool sorted = std::ranges::is_sorted(x);
    const auto tint = [&](int alpha) {
        auto shade = colour(series.hue, dark_);
        shade.setAlpha(alpha);
        return shade;
    };
    if (series.kind == bars) {
        auto* drawn = new QCPBars(x_of(area), y_of(area));
        drawn->setData(x, y, sorted);
        drawn->setWidth(series.breadth);
        drawn->setBaseValue(y_of(area)->scaleType() == QCPAxis::stLogarithmic ? first_view(figure_).y.low * 1e-6 : 0);
        drawn->setPen(QPen(tint(200), 0));
        drawn->setBrush(tint(120));
        return;
    }
    auto* graph = plot_->addGraph(x_of(area), y_of(area));
    graph->setData(x, y, sorted);
    graph->setPen(QPen(tint(255), series.weight, series.dashed ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap));
    graph->setAdaptiveSampling(series.kind != points && series.x.size() > 5000);
    if (series.kind == steps) {
        graph->setLineStyle(QCPGraph::lsStepLeft);
    } else if (series.kind == stems) {
        graph->setLineStyle(QCPGraph::lsImpulse);
    } else if (series.kind == points) {
        graph->setLineStyle(QCPGraph::lsNone);
        graph->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssCircle, QPen(Qt::NoPen),
                                               QBrush(tint(series.x.size() > 300 ? 150 : 255)), 3 * series.weight));
    } else if (series.kind == band) {
        auto* other = plot_->addGraph(x_of(area), y_of(area));
        other->setData(x, drawable(series.end, y_of(area)), sorted);
        other->setPen(Qt::NoPen);
        graph->setPen(Qt::NoPen);
        graph->setBrush(tint(55));
        graph->setChannelFillGraph(other);
    }
}

void Canvas::set_view(const View& view) {
    x_of(main_)->setRange(view.x.low, view.x.high);
    const auto y = figure_.is_spectrum ? height_within(figure_, view.x) : view.y;
    y_of(main_)->setRange(y.low, y.high);
    if (strip_ != nullptr) {
        const auto height = height_within(figure_, view.x, true);
        x_of(strip_)->setRange(x_of(main_)->range());
        y_of(strip_)->setRange(height.low, height.high);
    }
    if (plot_->isVisible()) {
        plot_->plotLayout()->update(QCPLayoutElement::upLayout); // The number of ticks follows from the layout.
        plot_->replot();
    }
}

View Canvas::view() const {
    const auto x = x_of(main_)->range();
    const auto y = y_of(main_)->range();
    return {{x.lower, x.upper}, {y.lower, y.upper}};
}

void Canvas::set_highlight(Key key) {
    painter_->set_highlight(key);
    if (plot_->isVisible()) {
        plot_->layer("overlay")->replot();
    }
}

QRectF Canvas::area(bool strip) const {
    return (strip ? strip_ : main_)->rect().adjusted(0, -1, 0, 0);
}

QPointF Canvas::pixel(double x, double y, bool strip) const {
    const auto* area = strip ? strip_ : main_;
    const auto place = [](const QCPAxis* axis, double value) {
        return std::clamp(axis->coordToPixel(value), -1e4, 1e4);
    };
    return {place(x_of(area), x), place(y_of(area), y)};
}

View Canvas::view_of(const QRectF& box) const {
    return {{x_of(main_)->pixelToCoord(box.left()), x_of(main_)->pixelToCoord(box.right())},
            {y_of(main_)->pixelToCoord(box.bottom() - 1), y_of(main_)->pixelToCoord(box.top())}};
}

void Canvas::render(QPaintDevice& device, QSize size, bool vectors) {
    plot_->setViewport({{}, size});
    plot_->plotLayout()->update(QCPLayoutElement::upLayout);
    // Qt's SVG generator ignores clipping, so whatever lies outside the axes is painted over.
    Overlay mask(plot_.get(), "main", [&](QPainter& painter) {
        const auto outside = QRegion(QRect({}, size)) - main_->rect() - (strip_ != nullptr ? strip_->rect() : QRect());
        for (const auto& part : vectors ? outside : QRegion()) {
            painter.fillRect(part, colour(Hue::paper, dark_));
        }
    });
    QCPPainter painter(&device);
    painter.setMode(QCPPainter::pmVectorized, vectors);
    painter.setMode(QCPPainter::pmNonCosmetic);
    plot_->toPainter(&painter, size.width(), size.height());
}

} // namespace peptail::ui
