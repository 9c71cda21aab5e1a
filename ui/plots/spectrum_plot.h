#pragma once

#include "core/pipeline/result_inspector.h"
#include "ui/plots/plot.h"

namespace peptail::ui {

/// A spectrum with its matched ions, under the peptide's sequence ladder.
class SpectrumPlot : public Plot {
    Q_OBJECT

public:
    explicit SpectrumPlot(QWidget* parent = nullptr);
    void show_spectrum(const AnnotatedSpectrum& spectrum, const QString& title);

private:
    struct Label {
        QPointF at;
        QString text;
        QColor colour;
    };

    void paint_overlay(QPainter& painter) const override;
    void fit_height();

    AnnotatedSpectrum spectrum_;
    double base_peak_ = 1;
    std::vector<Label> labels_; ///< The tallest first
};

} // namespace peptail::ui
