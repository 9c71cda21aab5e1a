#include "ui/plots/chart.h"

#include "core/support/errors.h"
#include "ui/plots/figure_files.h"
#include "ui/plots/figure_size.h"
#include "ui/support/file_dialogs.h"
#include "ui/support/term_tips.h"
#include "ui/support/text.h"

#include <QApplication>
#include <QClipboard>
#include <QContextMenuEvent>
#include <QMenu>
#include <QMessageBox>
#include <QPainter>
#include <QRubberBand>
#include <QToolTip>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace peptail::ui {
namespace {

constexpr double hover_reach = 10; // pixels

} // namespace

Chart::Chart(const QString& name, QWidget* parent)
    : QWidget(parent), canvas_(this), band_(new QRubberBand(QRubberBand::Rectangle, this)) {
    setAccessibleName(name);
    setMinimumSize(220, 170);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    canvas_.widget()->hide();
}

void Chart::show_figure(Figure figure, Zoom zoom) {
    setAccessibleDescription(figure.title + '\n' + figure.caption);
    current_.reset();
    if (zoom == Zoom::reset) {
        chosen_view_.reset();
    }
    canvas_.set_figure(std::move(figure), is_dark());
    canvas_.widget()->setVisible(has_data());
    canvas_.set_view(chosen_view_.value_or(first_view(canvas_.figure())));
    update();
}

void Chart::clear(const QString& message) {
    message_ = message;
    show_figure({.caption = message}, Zoom::keep);
}

void Chart::reset_view() {
    chosen_view_.reset();
    canvas_.set_view(first_view(figure()));
}

void Chart::look_at(const QRectF& box) {
    if (has_data()) {
        canvas_.set_view(canvas_.view_of(box));
        chosen_view_ = view();
    }
}

void Chart::zoom(double factor, QPointF centre) {
    const auto area = canvas_.area();
    look_at({centre + (area.topLeft() - centre) * factor, area.size() * factor});
}

std::optional<Chart::Point> Chart::point_near(QPointF position) {
    std::optional<Point> found;
    double nearest = hover_reach;
    for (std::size_t s = 0; s < figure().series.size(); ++s) {
        const auto& series = figure().series[s];
        if (!canvas_.area(series.in_strip).adjusted(-3, -3, 3, 3).contains(position)) {
            continue;
        }
        // Where they crowd, a point with a key goes before one without, and a labelled one before both.
        const double handicap = (series.keys.empty() ? 3 : 0) + (series.labels.empty() ? 1 : 0);
        for (std::size_t i = 0; i < series.x.size(); ++i) {
            const auto box = canvas_.painter().shape(series, i);
            const double distance =
                handicap + std::hypot(std::max({box.left() - position.x(), position.x() - box.right(), 0.0}),
                                      std::max({box.top() - position.y(), position.y() - box.bottom(), 0.0}));
            if (distance < nearest) {
                nearest = distance;
                found = {s, i};
            }
        }
    }
    return found;
}

Key Chart::key_of(const std::optional<Point>& point) const {
    return point && !figure().series[point->series].keys.empty() ? figure().series[point->series].keys[point->index]
                                                                 : no_key;
}

QString Chart::readout(const Point& point) const {
    const auto& series = figure().series[point.series];
    if (!series.readouts.empty()) {
        return series.readouts[point.index];
    }
    const auto line = [digits = figure().is_spectrum ? 7 : 5](const Axis& axis, double value) {
        return tr("%1: %2").arg(axis.label, QString::number(value, 'g', digits));
    };
    QStringList lines{key_of(point) != no_key && figure().describe ? figure().describe(key_of(point)) : series.name,
                      line(figure().x, series.x[point.index]),
                      line(series.in_strip ? *figure().strip : figure().y, series.y[point.index])};
    if (series.kind == Series::Kind::band) {
        lines.last() += " – " + QString::number(series.end[point.index], 'g', 5);
    }
    return lines.join('\n').trimmed();
}

void Chart::point_at(const std::optional<Point>& point, QPoint position, Key key) {
    current_ = point;
    const auto text = point ? readout(*point) : QString();
    QToolTip::showText(mapToGlobal(position), point ? plain_tooltip(text) : QString(), this);
    set_highlight(key);
    Q_EMIT hovered(text, key);
}

// From left to right through the points in view: those with labels, or failing that with keys, or else all.
void Chart::step(int direction) {
    const auto standing = [](const Series& series) { return !series.labels.empty() ? 2 : series.keys.empty() ? 0 : 1; };
    const auto& all = figure().series;
    const int wanted = standing(*std::ranges::max_element(all, {}, standing));
    std::vector<Point> points;
    for (std::size_t s = 0; s < all.size(); ++s) {
        for (std::size_t i = 0; standing(all[s]) == wanted && i < all[s].x.size(); ++i) {
            if (all[s].x[i] >= view().x.low && all[s].x[i] <= view().x.high) {
                points.push_back({s, i});
            }
        }
    }
    if (points.empty()) {
        return;
    }
    std::ranges::stable_sort(points, {}, [&](const Point& one) { return direction * all[one.series].x[one.index]; });
    auto next = current_ ? std::ranges::find(points, *current_) : points.end();
    next = next == points.end() || next + 1 == points.end() ? points.begin() : next + 1;
    const auto& series = all[next->series];
    point_at(*next, position(series.x[next->index], series.y[next->index], series.in_strip), key_of(*next));
}

const Rule* Chart::draggable_rule() const {
    const auto found = std::ranges::find_if(figure().rules, &Rule::draggable);
    return found == figure().rules.end() ? nullptr : &*found;
}

bool Chart::is_on_rule(QPointF position) const {
    return draggable_rule() != nullptr && canvas_.area().contains(position) &&
           std::abs(canvas_.pixel(draggable_rule()->at, 1).x() - position.x()) < 6;
}

void Chart::drag_rule_to(double pixel) {
    const auto area = canvas_.area();
    Q_EMIT rule_dragged(canvas_.view_of({std::max(area.left() + 1, std::min(pixel, area.right() - 1)), 0, 1, 1}).x.low);
}

void Chart::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        dragged_from_ = event->position();
        drag_ = is_on_rule(dragged_from_) ? Drag::rule : Drag::undecided;
    }
}

void Chart::mouseMoveEvent(QMouseEvent* event) {
    const auto at = event->position();
    if (drag_ == Drag::undecided && (at - dragged_from_).manhattanLength() > 4) {
        drag_ = event->modifiers().testFlag(Qt::ShiftModifier) ? Drag::box : Drag::pan;
    }
    if (drag_ == Drag::rule) {
        drag_rule_to(at.x());
    } else if (drag_ == Drag::pan) {
        look_at(canvas_.area().translated(std::exchange(dragged_from_, at) - at));
    } else if (drag_ == Drag::box) {
        auto box = QRectF(dragged_from_, at).normalized();
        if (figure().is_spectrum) {
            box = {box.left(), canvas_.area().top(), box.width(), canvas_.area().height()};
        }
        band_->setGeometry(box.toRect());
        band_->show();
    } else {
        const auto point = point_near(at);
        point_at(point, event->pos(), point ? key_of(point) : canvas_.painter().flag_at(at));
        const bool pickable = key_of(point) != no_key && receivers(SIGNAL(picked(peptail::ui::Key))) > 0;
        setCursor(is_on_rule(at) ? Qt::SizeHorCursor : pickable ? Qt::PointingHandCursor : Qt::ArrowCursor);
    }
}

void Chart::mouseReleaseEvent(QMouseEvent* event) {
    const auto drag = std::exchange(drag_, Drag::none);
    band_->hide();
    if (drag == Drag::box && band_->width() > 3 && band_->height() > 3) {
        look_at(band_->geometry());
    } else if (drag == Drag::undecided) {
        if (const auto key = key_of(point_near(event->position())); key != no_key) {
            Q_EMIT picked(key);
        }
    }
}

void Chart::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    reset_view();
}

void Chart::wheelEvent(QWheelEvent* event) {
    zoom(std::pow(0.85, event->angleDelta().y() / 120.0), event->position());
}

void Chart::keyPressEvent(QKeyEvent* event) {
    const int key = has_data() ? event->key() : 0;
    const int sideways = key == Qt::Key_Right ? 1 : key == Qt::Key_Left ? -1 : 0;
    const auto area = canvas_.area();
    if (sideways != 0 && event->modifiers().testFlag(Qt::ShiftModifier)) {
        look_at(area.translated(sideways * area.width() / 8, 0));
    } else if (sideways != 0 && draggable_rule() != nullptr) {
        drag_rule_to(canvas_.pixel(draggable_rule()->at, 1).x() + sideways * area.width() / 50);
    } else if (sideways != 0) {
        step(sideways);
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        const auto centre =
            current_ ? canvas_.painter().shape(figure().series[current_->series], current_->index) : area;
        zoom(key == Qt::Key_Minus ? 1.4 : 1 / 1.4, centre.center());
    } else if (key == Qt::Key_Home) {
        reset_view();
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && key_of(current_) != no_key) {
        Q_EMIT picked(key_of(current_));
    } else if (has_data() && event->matches(QKeySequence::Copy)) {
        copy();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void Chart::explain_terms_at(QPoint position) {
    if (canvas_.area().contains(position) || current_) {
        return; // The readouts are there.
    }
    QStringList texts{figure().title, figure().caption, figure().x.label, figure().y.label};
    std::ranges::transform(figure().series, std::back_inserter(texts), &Series::name);
    QToolTip::showText(mapToGlobal(position), explain_terms(texts.join('\n')), this);
}

void Chart::copy() const {
    QApplication::clipboard()->setImage(to_image(figure(), size(), view()));
}

void Chart::save(const QString& path) {
    try {
        save_figure(figure(), path, chosen_figure_size().value_or(size().expandedTo({560, 380})), view());
    } catch (const FileError& error) {
        auto* box = new QMessageBox(QMessageBox::Warning, "Peptail", QString::fromUtf8(error.what()), {}, this);
        box->setTextFormat(Qt::PlainText);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
    }
}

void Chart::contextMenuEvent(QContextMenuEvent* event) {
    if (!has_data()) {
        return;
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("&Reset the zoom\tHome"), this, &Chart::reset_view);
    menu->addAction(tr("&Copy the picture\tCtrl+C"), this, &Chart::copy);
    menu->addSeparator();
    for (const char* suffix : figure_suffixes) {
        const auto title = figure_format_title(suffix);
        menu->addAction(tr("Save as %1…").arg(title), this,
                        [this, title, suffix] {
                            choose_target(this, title, objectName(), suffix,
                                          [this](const QString& path) { save(path); });
                        })
            ->setObjectName(suffix);
    }
    menu->addMenu(make_figure_size_menu(menu));
    menu->popup(event->globalPos());
}

void Chart::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), hasFocus() ? palette().highlight().color() : colour(Hue::grid));
    painter.fillRect(rect().adjusted(1, 1, -1, -1), colour(Hue::paper));
    if (!has_data()) {
        painter.setPen(colour(Hue::data));
        painter.drawText(rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap, message_);
    }
}

bool Chart::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::FontChange:
    case QEvent::PaletteChange:
        show_figure(figure(), Zoom::keep);
        break;
    case QEvent::Resize:
    case QEvent::Show:
        canvas_.widget()->setGeometry(rect().adjusted(1, 1, -1, -1));
        canvas_.set_view(view());
        break;
    case QEvent::ToolTip:
        explain_terms_at(static_cast<QHelpEvent*>(event)->pos());
        return true;
    case QEvent::Leave:
        point_at(std::nullopt, {}, no_key);
        break;
    default:
        break;
    }
    return QWidget::event(event);
}

} // namespace peptail::ui
