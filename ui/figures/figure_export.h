#pragma once

#include "ui/figures/spectrum_figures.h"
#include "ui/support/job_runner.h"

#include <deque>
#include <utility>

namespace peptail::ui {

/// Figures by the names that their files take.
using NamedFigures = std::vector<std::pair<QString, Figure>>;

/// Writes `start` + name + "." + `suffix` for each. Throws FileError.
void save_figures(const NamedFigures& figures, const QString& start, const QString& suffix);
/// What the names of a hit's files start with.
QString file_stem(const HitSelection& selection);

/// Saves the plots of many hits, one at a time so that the window stays alive.
class FigureExport : public QObject {
    Q_OBJECT

public:
    struct Order {
        std::shared_ptr<ResultInspector> inspector;
        std::deque<HitId> hits;
        AnnotationOptions options;
        SpectrumLook look;
        QString folder;
        QString suffix;
        double fdr = 0.01; ///< Of the co-eluted peptides that are drawn too
    };

    explicit FigureExport(QObject* parent = nullptr);

    void start(Order order);
    void stop();
    bool busy() const { return !order_.hits.empty(); }

Q_SIGNALS:
    /// It has begun, done a spectrum or ended.
    void progressed(const QString& message);
    void failed(const QString& message);

private:
    void next();
    void fail(const QString& message);

    Order order_;
    JobRunner runner_;
};

} // namespace peptail::ui
