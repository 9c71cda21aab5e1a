#include "ui/plots/histogram_plot.h"

#include "ui/text.h"

#include <qcustomplot.h>

#include <algorithm>
#include <cmath>

namespace peptail::ui {

HistogramPlot::HistogramPlot(QWidget* parent) : Plot(parent) {
    setAccessibleName(tr("Score histogram"));
    auto& y = *chart().yAxis;
    y.setLabel(tr("Probability density"));
    y.setScaleType(QCPAxis::stLogarithmic);
    y.setTicker(QSharedPointer<QCPAxisTickerLog>::create());
    y.setNumberFormat("eb");
    y.setNumberPrecision(0);
}

void HistogramPlot::show_distribution(const ScoreDistribution& distribution, const std::vector<HitMarker>& hits) {
    const auto& histogram = distribution.histogram;
    hits_ = hits;
    begin(tr("Chance scores and their model"),
          tr("Bars: %1.\nLine: %2.").arg(to_qt(distribution.population), to_qt(distribution.method)));
    chart().xAxis->setLabel(to_qt(distribution.variable));

    const double floor = 0.03 / (static_cast<double>(histogram.total) * histogram.width);
    auto* bars = new QCPBars(chart().xAxis, chart().yAxis);
    bars->setWidth(histogram.width);
    bars->setBaseValue(floor * 1e-6);
    bars->setPen(QPen(colours::faint.darker(110), 0));
    bars->setBrush(colours::faint.lighter(118));
    double top = floor;
    for (std::size_t bin = 0; bin < histogram.counts.size(); ++bin) {
        if (histogram.counts[bin] > 0) {
            const QPointF at(histogram.centre(bin), histogram.density(bin));
            bars->addData(at.x(), at.y());
            add_point(at,
                      tr("%1 from %2 to %3")
                          .arg(histogram.counts[bin])
                          .arg(histogram.edge(bin), 0, 'g', 4)
                          .arg(histogram.edge(bin + 1), 0, 'g', 4),
                      true);
            top = std::max(top, at.y());
        }
    }
    auto* model = add_graph(colours::model, 2);
    for (std::size_t i = 0; i < distribution.ln_model.size(); ++i) {
        model->addData(histogram.centre(distribution.compared.first + i),
                       std::max(std::exp(distribution.ln_model[i]), 1e-200));
    }

    QCPRange scores(histogram.origin, histogram.edge(histogram.counts.size()));
    for (const auto& hit : hits) {
        const QPointF at(hit.position, top * (hit.selected ? 0.5 : 0.01));
        auto* marker = add_graph(colours::hit, hit.selected ? 2 : 0.8);
        marker->addData(at.x(), floor * 1e-6);
        marker->addData(at.x(), at.y());
        marker->setScatterStyle(
            {hit.selected ? QCPScatterStyle::ssDisc : QCPScatterStyle::ssCircle, hit.selected ? 8.0 : 5.0});
        add_point(at, tr("Hit %1: %2\nE-value %3").arg(hit.rank).arg(hit.sequence, rough_number(hit.e_value)), true);
        scores.expand(hit.position);
    }
    finish(
        {QPointF(scores.lower - 0.02 * scores.size(), floor), QPointF(scores.upper + 0.04 * scores.size(), top * 12)});
}

void HistogramPlot::paint_overlay(QPainter& painter) const {
    if (const auto hit = std::ranges::find_if(hits_, &HitMarker::selected); hit != hits_.end()) {
        painter.setPen(colours::hit.darker(115));
        painter.drawText(area().rect().adjusted(0, 0, -2, 0), Qt::AlignTop | Qt::AlignRight,
                         tr("● This hit: E = %1").arg(rough_number(hit->e_value)));
    }
}

} // namespace peptail::ui
