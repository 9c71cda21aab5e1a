#include "ui/plots/goodness_plot.h"

#include "ui/text.h"

#include <qcustomplot.h>

#include <algorithm>

namespace peptail::ui {

GoodnessPlot::GoodnessPlot(QWidget* parent) : Plot(parent), residuals_(add_strip()) {
    setAccessibleName(tr("Goodness of fit"));
    chart().yAxis->setLabel(tr("LDpdf (data)"));
    residuals_->axis(QCPAxis::atBottom)->setLabel(tr("LMpdf (ln of the model's density)"));
    auto& y = *residuals_->axis(QCPAxis::atLeft);
    y.setLabel(tr("Residual"));
    y.ticker()->setTickCount(2);
    y.grid()->setZeroLinePen(QPen(colours::model));
}

QString GoodnessPlot::verdict(const ScoreDistribution& distribution) {
    const auto& fit = *distribution.goodness;
    if (distribution.slope_is_fitted) {
        return tr("The fit makes the slope 1, so the goodness number proves little: go by r and the residuals.");
    }
    if (fit.goodness >= distribution.goodness_cutoff) {
        return tr("The chance scores follow the model.");
    }
    return fit.slope > 1 ? tr("The chance scores fall off faster than the model, so E-values may be too cautious.")
                         : tr("The chance scores fall off more slowly than the model, so E-values may be too bold.");
}

void GoodnessPlot::show_distribution(const ScoreDistribution& distribution) {
    if (!distribution.goodness) {
        clear(tr("The histogram has too few filled bins to check the model against."));
        return;
    }
    const auto& fit = *distribution.goodness;
    begin(tr("Goodness %1 · r = %2 · P_M = %3")
              .arg(fit.goodness, 0, 'f', 2)
              .arg(fit.r, 0, 'f', 4)
              .arg(rough_number(fit.p_model)),
          tr("Slope %1 over %2 bins. %3")
              .arg(fit.slope, 0, 'f', 2)
              .arg(distribution.compared.size())
              .arg(verdict(distribution)));

    auto* diagonal = add_graph(colours::model, 1.5);
    auto* points = add_graph(colours::data);
    auto* residuals = add_graph(colours::data, 1, residuals_);
    for (auto* graph : {points, residuals}) {
        graph->setLineStyle(QCPGraph::lsNone);
        graph->setScatterStyle({QCPScatterStyle::ssDisc, 5});
    }
    const auto ln_data = distribution.histogram.ln_densities(distribution.compared);
    QCPRange range(ln_data[0], ln_data[0]);
    double widest = 0.5;
    for (std::size_t i = 0; i < ln_data.size(); ++i) {
        const QPointF at(distribution.ln_model[i], ln_data[i]);
        const auto bin = distribution.compared.first + i;
        points->addData(at.x(), at.y());
        residuals->addData(at.x(), at.y() - at.x());
        add_point(at, tr("Bin at %1, count %2\nLDpdf %3, LMpdf %4")
                          .arg(distribution.histogram.centre(bin), 0, 'g', 4)
                          .arg(distribution.histogram.counts[bin])
                          .arg(at.y(), 0, 'f', 2)
                          .arg(at.x(), 0, 'f', 2));
        range.expand(QCPRange(at.x(), at.y()));
        widest = std::max(widest, std::abs(at.y() - at.x()));
    }
    const double margin = 0.06 * range.size();
    const QPointF low(range.lower - margin, range.lower - margin);
    const QPointF high(range.upper + margin, range.upper + margin);
    diagonal->setData({low.x(), high.x()}, {low.y(), high.y()});
    residuals->valueAxis()->setRange(-1.3 * widest, 1.3 * widest);
    finish({low, high});
}

} // namespace peptail::ui
