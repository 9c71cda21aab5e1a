#pragma once

#include "ui/inspection.h"

#include <QSplitter>

namespace peptail::ui {

class GoodnessPlot;
class HistogramPlot;
class SpectrumPlot;

/// The three plots of the selected hit.
class PlotsPanel : public QSplitter {
    Q_OBJECT

public:
    explicit PlotsPanel(const Inspection& inspection, QWidget* parent = nullptr);

    /// Writes spectrum.png, histogram.png and goodness.png. Throws FileError.
    void save_figures(const std::filesystem::path& folder) const;

private:
    SpectrumPlot* spectrum_;
    HistogramPlot* histogram_;
    GoodnessPlot* goodness_;
};

} // namespace peptail::ui
