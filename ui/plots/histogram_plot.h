#pragma once

#include "ui/inspection.h"
#include "ui/plots/plot.h"

namespace peptail::ui {

/// The histogram of chance scores against the null model's pdf, on a log scale, with the hits marked.
class HistogramPlot : public Plot {
    Q_OBJECT

public:
    explicit HistogramPlot(QWidget* parent = nullptr);
    void show_distribution(const ScoreDistribution& distribution, const std::vector<HitMarker>& hits);

private:
    void paint_overlay(QPainter& painter) const override;

    std::vector<HitMarker> hits_;
};

} // namespace peptail::ui
