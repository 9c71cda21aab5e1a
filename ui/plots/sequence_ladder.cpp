#include "ui/plots/sequence_ladder.h"

#include "ui/plots/plot.h"
#include "ui/text.h"

#include <QPainter>

#include <algorithm>
#include <set>
#include <utility>

namespace peptail::ui {
namespace {

QFont scaled(QFont font, double factor) {
    font.setPointSizeF(font.pointSizeF() * factor);
    return font;
}

} // namespace

int ladder_height(const QFont& font) {
    return QFontMetrics(font).height() * 7 / 2;
}

void paint_ladder(QPainter& painter, const QRect& box, const QFont& font, const AnnotatedSpectrum& spectrum) {
    const auto& [sequence, modifications] = spectrum.peptide;
    const auto length = static_cast<int>(sequence.size());
    const double roomy = 2.2 * QFontMetrics(font).height();
    const double step = std::min(roomy, static_cast<double>(box.width()) / std::max(1, length));
    const QRectF row(box.center().x() - step * length / 2, box.top() + box.height() * 0.27, step * length,
                     box.height() * 0.46);
    const auto cell = [&](int residue) { return QRectF(row.left() + residue * step, row.top(), step, row.height()); };

    for (const auto& modification : modifications) {
        painter.fillRect(cell(std::clamp(modification.position, 0, length - 1)).adjusted(3, 3, -3, -3),
                         QColor(0xff, 0xe2, 0xa8));
    }
    painter.setFont(scaled(font, std::min(1.5, 2.4 * step / roomy)));
    painter.setPen(colours::ink);
    for (int i = 0; i < length; ++i) {
        painter.drawText(cell(i), Qt::AlignCenter, QString(QChar(sequence[i])));
    }

    painter.setFont(scaled(font, std::min(0.85, 1.3 * step / roomy)));
    std::set<std::pair<bool, int>> flagged;
    for (auto [ion, peak] : spectrum.ions) {
        const bool below = is_n_terminal(ion.series);
        if (!flagged.emplace(below, ion.ordinal).second) {
            continue;
        }
        const double x = cell(below ? ion.ordinal : length - ion.ordinal).left();
        const double y = below ? row.bottom() : row.top();
        painter.setPen(QPen(below ? colours::n_terminal : colours::c_terminal, 1.6));
        painter.drawPolyline(QPolygonF({{x, row.center().y()}, {x, y}, {x + step * (below ? -0.4 : 0.4), y}}));
        const QRectF name(below ? x - step : x, below ? y + 1 : box.top(), step, row.top() - box.top() - 1);
        ion.charge = 1;
        painter.drawText(name, (below ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter | Qt::TextDontClip,
                         to_qt(label(ion)));
    }
}

} // namespace peptail::ui
