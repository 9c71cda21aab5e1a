#include "ui/figures/figure_export.h"

#include "core/support/errors.h"
#include "ui/figures/statistics_figures.h"
#include "ui/plots/figure_files.h"
#include "ui/plots/figure_size.h"
#include "ui/support/text.h"

#include <utility>

namespace peptail::ui {
namespace {

std::pair<QString, NamedFigures> figures_of(ResultInspector& inspector, HitId hit, double fdr,
                                            AnnotationOptions options, const SpectrumLook& look) {
    const auto& file = inspector.file();
    const auto spectrum = hit.spectrum;
    auto selection = HitSelection::of(spectrum, inspector.own_method(), file.hits(spectrum), fdr);
    selection.selected = hit.rank - 1;
    options.rival = selection.rival();
    NamedFigures figures{
        {"spectrum", spectrum_figure(annotate(file, spectrum, selection.shown_peptides(), options), look)}};
    figures[0].second.title = spectrum_title(file.outline(), selection);
    add_site_probabilities(figures[0].second, selection);
    if (const auto statistics = inspector.explain(spectrum, selection.method, selection.hits, selection.selected)) {
        figures.emplace_back("histogram", histogram_figure(*statistics, selection, {}));
        if (statistics->distribution.goodness) {
            figures.emplace_back("goodness", goodness_figure(*statistics));
        }
    }
    return {file_stem(selection), std::move(figures)};
}

} // namespace

void save_figures(const NamedFigures& figures, const QString& start, const QString& suffix) {
    for (const auto& [name, figure] : figures) {
        save_figure(figure, start + name + '.' + suffix,
                    chosen_figure_size().value_or(figure.is_spectrum ? QSize(960, 500) : QSize(600, 450)));
    }
}

QString file_stem(const HitSelection& selection) {
    return QString("%1-%2-").arg(selection.spectrum + 1).arg(to_qt(selection.hit().peptide.sequence));
}

FigureExport::FigureExport(QObject* parent) : QObject(parent) {
    connect(&runner_, &JobRunner::failed, this, &FigureExport::fail);
    connect(&runner_, &JobRunner::stopped, this, &FigureExport::stop);
}

void FigureExport::start(Order order) {
    order_ = std::move(order);
    order_.options.taken_away.reset();
    next();
}

void FigureExport::stop() {
    runner_.abandon();
    if (!std::exchange(order_, {}).hits.empty()) {
        Q_EMIT progressed(tr("Stopped saving the plots."));
    }
}

void FigureExport::fail(const QString& message) {
    stop();
    Q_EMIT failed(message);
}

void FigureExport::next() {
    if (!busy()) {
        Q_EMIT progressed(tr("Saved the plots in %1").arg(std::exchange(order_, {}).folder));
        return;
    }
    Q_EMIT progressed(tr("Saving the plots. Spectra left: %1").arg(order_.hits.size()));
    runner_.start(
        [inspector = order_.inspector, hit = order_.hits.front(), fdr = order_.fdr, options = order_.options,
         look = order_.look](const std::stop_token&) { return figures_of(*inspector, hit, fdr, options, look); },
        [this](const auto& made) {
            try {
                save_figures(made.second, order_.folder + '/' + made.first, order_.suffix);
                order_.hits.pop_front();
                next();
            } catch (const FileError& error) {
                fail(QString::fromUtf8(error.what()));
            }
        });
}

} // namespace peptail::ui
