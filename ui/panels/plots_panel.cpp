#include "ui/panels/plots_panel.h"

#include "core/io/pending_file.h"
#include "core/support/errors.h"
#include "ui/plots/goodness_plot.h"
#include "ui/plots/histogram_plot.h"
#include "ui/plots/spectrum_plot.h"
#include "ui/text.h"

namespace peptail::ui {

PlotsPanel::PlotsPanel(const Inspection& inspection, QWidget* parent)
    : QSplitter(Qt::Vertical, parent), spectrum_(new SpectrumPlot), histogram_(new HistogramPlot),
      goodness_(new GoodnessPlot) {
    auto* statistics = new QSplitter;
    statistics->addWidget(histogram_);
    statistics->addWidget(goodness_);
    statistics->setSizes({5400, 4600});
    addWidget(spectrum_);
    addWidget(statistics);
    setSizes({4800, 5200});

    connect(&inspection, &Inspection::spectrum_ready, spectrum_, &SpectrumPlot::show_spectrum);
    connect(&inspection, &Inspection::spectrum_cleared, spectrum_, &Plot::clear);
    connect(&inspection, &Inspection::statistics_ready, histogram_, &HistogramPlot::show_distribution);
    connect(&inspection, &Inspection::statistics_ready, goodness_, &GoodnessPlot::show_distribution);
    connect(&inspection, &Inspection::statistics_cleared, histogram_, &Plot::clear);
    connect(&inspection, &Inspection::statistics_cleared, goodness_, &Plot::clear);
}

void PlotsPanel::save_figures(const std::filesystem::path& folder) const {
    make_folder(folder);
    const auto save = [&](Plot* plot, const char* name, QSize size) {
        const PendingFile file(folder / name);
        if (!plot->save_png(from_path(file.path()), size)) {
            throw FileError(file.target(), "it cannot be written");
        }
        file.commit();
    };
    save(spectrum_, "spectrum.png", {900, 440});
    save(histogram_, "histogram.png", {600, 440});
    save(goodness_, "goodness.png", {520, 480});
}

} // namespace peptail::ui
