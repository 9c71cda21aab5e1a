#include "ui/plots/figure_painter.h"

#include "ui/plots/label_placer.h"

#include <QPainter>

#include <algorithm>
#include <cmath>
#include <utility>

namespace peptail::ui {
namespace {

using enum Series::Kind;
constexpr int swatch_width = 16;
constexpr double small_text = 0.9;

int wrapped_height(const QFont& font, const QString& text, int width) {
    return text.isEmpty() ? 0 : QFontMetrics(font).boundingRect(0, 0, width, 0, Qt::TextWordWrap, text).height();
}

QColor translucent(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

} // namespace

FigurePainter::FigurePainter(const Figure& figure, const QFont& font, bool dark, Mapping pixel)
    : figure_(figure), font_(font), dark_(dark), pixel_(std::move(pixel)) {}

QFont FigurePainter::face(double scale, bool bold) const {
    QFont font = font_;
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(bold);
    return font;
}

int FigurePainter::title_height(int width) const {
    return wrapped_height(face(1, true), figure_.title, width);
}

int FigurePainter::caption_height(int width) const {
    return wrapped_height(face(small_text), figure_.caption, width);
}

int FigurePainter::ladder_height() const {
    return QFontMetrics(font_).height() * (figure_.ladders.size() > 1 ? 29 : 34) / 10 + note_height();
}

int FigurePainter::note_height() const {
    const bool has_notes = std::ranges::any_of(figure_.ladders, [](const Ladder& one) { return !one.notes.empty(); });
    return has_notes ? QFontMetrics(font_).height() : 0;
}

std::vector<FigurePainter::LegendEntry> FigurePainter::legend(int width) const {
    const QFontMetrics metrics(face(small_text));
    std::vector<LegendEntry> entries;
    QPoint next(0, 2);
    for (const auto& series : figure_.series) {
        if (series.in_legend && !series.name.isEmpty() && !series.x.empty()) {
            const int length = swatch_width + 4 + metrics.horizontalAdvance(series.name);
            if (next.x() > 0 && next.x() + length > width) {
                next = {0, next.y() + metrics.height()};
            }
            entries.push_back({&series, {next, QSize(length, metrics.height())}});
            next.rx() += length + 12;
        }
    }
    return entries;
}

int FigurePainter::header_height(int width) const {
    const auto entries = legend(width);
    return title_height(width) + (entries.empty() ? 0 : entries.back().box.bottom() + 1) +
           static_cast<int>(figure_.ladders.size()) * ladder_height();
}

void FigurePainter::paint_swatch(QPainter& painter, const Series& series, const QRectF& box) const {
    const auto tint = colour(series.hue, dark_);
    const auto middle = box.center();
    if (series.kind == points) {
        painter.setPen(QPen(tint, 7, Qt::SolidLine, Qt::RoundCap));
        painter.drawPoint(middle);
    } else if (series.kind == line || series.kind == steps || series.kind == stems) {
        painter.setPen(QPen(tint, 2, series.dashed ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(QLineF(box.left(), middle.y(), box.right(), middle.y()));
    } else {
        painter.fillRect(box.adjusted(2, 3, -2, -3), translucent(tint, series.kind == band ? 70 : 170));
    }
}

void FigurePainter::paint_header(QPainter& painter, const QRect& box) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(face(1, true));
    painter.setPen(colour(Hue::ink, dark_));
    painter.drawText(box, Qt::TextWordWrap, figure_.title);
    painter.setFont(face(small_text));
    for (auto [series, place] : legend(box.width())) {
        place.translate(box.left(), box.top() + title_height(box.width()));
        paint_swatch(painter, *series, QRect(place.topLeft(), QSize(swatch_width, place.height())));
        painter.setPen(colour(Hue::ink, dark_));
        painter.drawText(place, Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, series->name);
    }
    flags_.clear();
    QRectF row(box.left(), box.bottom() + 1 - static_cast<int>(figure_.ladders.size()) * ladder_height(), box.width(),
               ladder_height());
    for (const auto& ladder : figure_.ladders) {
        paint_ladder(painter, row.adjusted(0, 0, 0, -note_height()), ladder);
        row.translate(0, ladder_height());
    }
}

// N-terminal ions stand below the letters, and C-terminal ones above.
void FigurePainter::paint_ladder(QPainter& painter, const QRectF& box, const Ladder& ladder) {
    const auto length = static_cast<double>(ladder.sequence.size());
    const double roomy = 2.1 * QFontMetrics(font_).height();
    const double step = std::min(roomy, box.width() / std::max(1.0, length));
    const QRectF row(box.center().x() - step * length / 2, box.top() + box.height() * 0.29, step * length,
                     box.height() * 0.42);
    const auto cell = [&](int residue) { return QRectF(row.left() + residue * step, row.top(), step, row.height()); };
    for (const int residue : ladder.modified) {
        painter.fillRect(cell(residue).adjusted(step / 8, 2, -step / 8, -2), colour(Hue::modified, dark_));
    }
    painter.setFont(face(std::min(row.height() * 1.5 / roomy * 1.3, 2.4 * step / roomy)));
    painter.setPen(colour(ladder.hue, dark_));
    for (int i = 0; i < ladder.sequence.size(); ++i) {
        painter.drawText(cell(i), Qt::AlignCenter | Qt::TextDontClip, ladder.sequence.mid(i, 1));
    }
    painter.setFont(face(std::min(0.8, 1.3 * step / roomy)));
    painter.setPen(colour(Hue::ink, dark_));
    for (const auto& [residue, note] : ladder.notes) {
        const QRectF under(cell(residue).left(), box.bottom(), step, note_height());
        painter.fillRect(under.adjusted(1, 1, -1, -1), colour(Hue::modified, dark_));
        painter.drawText(under, Qt::AlignCenter | Qt::TextDontClip, note);
    }
    for (const auto& flag : ladder.flags) {
        const bool below = flag.n_terminal;
        const double x = cell(flag.site).left();
        const double y = below ? row.bottom() : row.top();
        const QRectF name(below ? x - step : x, below ? y + 1 : box.top(), step, row.top() - box.top() - 1);
        if (flag.key == highlight_) {
            painter.fillRect(name, translucent(colour(flag.hue, dark_), 70));
        }
        painter.setPen(QPen(colour(flag.hue, dark_), flag.key == highlight_ ? 3 : 1.6));
        painter.drawPolyline(QPolygonF({{x, row.center().y()}, {x, y}, {x + step * (below ? -0.4 : 0.4), y}}));
        painter.drawText(name, (below ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter | Qt::TextDontClip,
                         flag.label);
        flags_.emplace_back(name.adjusted(0, below ? -row.height() / 2 : 0, 0, below ? 0 : row.height() / 2), flag.key);
    }
}

Key FigurePainter::flag_at(QPointF position) const {
    const auto found = std::ranges::find_if(flags_, [&](const auto& flag) { return flag.first.contains(position); });
    return found == flags_.end() ? no_key : found->second;
}

void FigurePainter::paint_caption(QPainter& painter, const QRect& box) const {
    painter.setFont(face(small_text));
    painter.setPen(colour(Hue::data, dark_));
    painter.drawText(box, Qt::TextWordWrap, figure_.caption);
}

QRectF FigurePainter::shape(const Series& series, std::size_t point) const {
    const double x = series.x[point];
    const double y = series.y[point];
    const double half = series.breadth / 2;
    const auto between = [&](double x1, double y1, double x2, double y2) {
        return QRectF(pixel_(x1, y1, series.in_strip), pixel_(x2, y2, series.in_strip)).normalized();
    };
    switch (series.kind) {
    case bars:
        return between(x - half, y, x + half, 0);
    case stems:
        return between(x, y, x, 0);
    case spans:
        return between(x, y - half, series.end[point], y + half);
    default:
        return between(x, y, x, y);
    }
}

void FigurePainter::paint_overlay(QPainter& painter, const QRectF& area) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(face(small_text));
    for (const auto& series : figure_.series) {
        for (std::size_t i = 0; series.kind == spans && i < series.x.size(); ++i) {
            painter.fillRect(shape(series, i) & area, translucent(colour(series.hue, dark_), 200));
        }
    }
    label_boxes_.clear();
    for (const auto& rule : figure_.rules) {
        paint_rule(painter, area, rule);
    }
    paint_highlight(painter, area);
    paint_labels(painter, area);
}

void FigurePainter::paint_rule(QPainter& painter, const QRectF& area, const Rule& rule) {
    const auto at = pixel_(rule.at, rule.at, false);
    if (!area.contains(rule.vertical ? QPointF(at.x(), area.center().y()) : QPointF(area.center().x(), at.y()))) {
        return;
    }
    const auto tint = colour(rule.hue, dark_);
    painter.setPen(QPen(tint, 1.2, rule.draggable ? Qt::SolidLine : Qt::DashLine));
    painter.drawLine(rule.vertical ? QLineF(at.x(), area.top(), at.x(), area.bottom())
                                   : QLineF(area.left(), at.y(), area.right(), at.y()));
    if (rule.draggable) {
        painter.setBrush(colour(Hue::paper, dark_));
        painter.drawRoundedRect(QRectF(at.x() - 4, area.center().y() - 10, 8, 20), 3, 3);
        painter.setBrush(Qt::NoBrush);
    }
    if (!rule.label.isEmpty()) {
        QRectF box(QPointF(), painter.fontMetrics().size(0, rule.label) + QSize(6, 0));
        box.moveTopLeft(rule.vertical ? QPointF(at.x() + 1, area.top())
                                      : QPointF(area.left() + 2, at.y() - box.height() - 1));
        if (box.right() > area.right()) {
            box.moveRight(at.x() - 1);
        }
        painter.fillRect(box, translucent(colour(Hue::paper, dark_), 215));
        painter.drawText(box, Qt::AlignCenter, rule.label);
        label_boxes_.push_back(box);
    }
}

void FigurePainter::paint_highlight(QPainter& painter, const QRectF& area) const {
    for (const auto& series : figure_.series) {
        for (std::size_t i = 0; highlight_ != no_key && i < series.keys.size(); ++i) {
            if (series.keys[i] != highlight_) {
                continue;
            }
            if (const auto box = shape(series, i); box.right() >= area.left() && box.left() <= area.right()) {
                painter.setPen(QPen(colour(Hue::ink, dark_), 1));
                painter.setBrush(translucent(colour(series.hue, dark_), 70));
                const double reach = box.height() > 0 ? 3 : 6;
                painter.drawRoundedRect(box.adjusted(-reach, -reach, reach, reach), reach, reach);
                painter.setBrush(Qt::NoBrush);
            }
        }
    }
}

// The tallest points go first. A label with no free place is left to the readout.
void FigurePainter::paint_labels(QPainter& painter, const QRectF& area) {
    std::vector<std::pair<const Series*, std::size_t>> labelled;
    LabelPlacer placer(area.adjusted(0, -6, 12, 0), label_boxes_);
    for (const auto& series : figure_.series) {
        for (std::size_t i = 0; i < series.x.size(); ++i) {
            if (series.kind == stems && !series.in_strip) {
                placer.add_peak(shape(series, i));
            }
            if (i < series.labels.size() && !series.labels[i].isEmpty()) {
                labelled.emplace_back(&series, i);
            }
        }
    }
    std::ranges::stable_sort(labelled, std::greater(),
                             [](const auto& one) { return std::abs(one.first->y[one.second]); });
    for (const auto& [series, i] : labelled) {
        const auto& text = series->labels[i];
        const bool below = series->y[i] < 0 && series->kind == stems;
        const auto tip = series->kind == spans ? (shape(*series, i).topLeft() + shape(*series, i).topRight()) / 2
                                               : pixel_(series->x[i], series->y[i], false);
        const auto size = painter.fontMetrics().size(0, text) + QSize(3, -2);
        const auto box = area.contains(tip) ? placer.place(size, tip, 1 + series->weight * 1.5, below) : std::nullopt;
        if (box) {
            painter.setPen(QPen(translucent(colour(series->hue, dark_), 110), 0.8, Qt::DotLine)); // Unlike a peak
            painter.drawLine(tip, QPointF(tip.x(), below ? box->top() : box->bottom()));
            painter.fillRect(box->adjusted(1, 1, -1, -1), translucent(colour(Hue::paper, dark_), 170));
            painter.setPen(colour(series->hue, dark_));
            painter.drawText(*box, Qt::AlignCenter | Qt::TextDontClip, text);
        }
    }
    label_boxes_ = placer.taken();
}

} // namespace peptail::ui
