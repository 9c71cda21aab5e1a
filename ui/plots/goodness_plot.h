#pragma once

#include "core/statistics/null_model.h"
#include "ui/plots/plot.h"

namespace peptail::ui {

/// LDpdf against LMpdf, with the residuals and the goodness figures of RAId_DbS.
class GoodnessPlot : public Plot {
    Q_OBJECT

public:
    explicit GoodnessPlot(QWidget* parent = nullptr);
    void show_distribution(const ScoreDistribution& distribution);

private:
    static QString verdict(const ScoreDistribution& distribution);

    QCPAxisRect* residuals_;
};

} // namespace peptail::ui
