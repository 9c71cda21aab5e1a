#include "ui/plots/spectrum_plot.h"

#include "core/spectra/peak_filters.h"
#include "ui/plots/sequence_ladder.h"
#include "ui/text.h"

#include <qcustomplot.h>

#include <algorithm>

namespace peptail::ui {
namespace {

constexpr double headroom = 1.16; // For the label of the tallest peak

} // namespace

SpectrumPlot::SpectrumPlot(QWidget* parent) : Plot(parent) {
    setAccessibleName(tr("Annotated spectrum"));
    chart().xAxis->setLabel(tr("m/z"));
    chart().xAxis->ticker()->setTickCount(9);
    chart().yAxis->setLabel(tr("Relative intensity (%)"));
    area().setRangeDrag(Qt::Horizontal);
    area().setRangeZoom(Qt::Horizontal);
    add_band([this](int) { return ladder_height(font()); },
             [this](QPainter& painter, const QRect& box) { paint_ladder(painter, box, font(), spectrum_); });
    connect(chart().xAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this, &SpectrumPlot::fit_height);
}

void SpectrumPlot::show_spectrum(const AnnotatedSpectrum& spectrum, const QString& title) {
    const auto& peaks = spectrum.peaks;
    if (peaks.empty()) {
        clear(tr("The spectrum has no peaks."));
        return;
    }
    spectrum_ = spectrum;
    base_peak_ = std::ranges::max(peaks, {}, &Peak::intensity).intensity;
    begin(title, {});
    auto* unmatched = add_graph(colours::faint);
    auto* n_terminal = add_graph(colours::n_terminal, 1.8);
    auto* c_terminal = add_graph(colours::c_terminal, 1.8);
    for (auto* graph : {unmatched, n_terminal, c_terminal}) {
        graph->setLineStyle(QCPGraph::lsImpulse);
        graph->setAdaptiveSampling(false);
    }

    std::vector<std::vector<Fragment>> ions_at(peaks.size());
    for (const auto& ion : spectrum.ions) {
        ions_at[ion.peak].push_back(ion.fragment);
    }
    labels_.clear();
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        const QPointF at(peaks[i].mz, 100 * peaks[i].intensity / base_peak_);
        auto readout = tr("m/z %1, intensity %2").arg(at.x(), 0, 'f', 4).arg(peaks[i].intensity, 0, 'g', 4);
        for (const auto& ion : ions_at[i]) {
            readout += '\n' + tr("%1, off by %2 (%3 ppm)")
                                  .arg(to_qt(label(ion)))
                                  .arg(at.x() - ion.mz, 0, 'f', 4)
                                  .arg((at.x() / ion.mz - 1) * 1e6, 0, 'f', 1);
        }
        add_point(at, readout, true);
        auto* graph = ions_at[i].empty() ? unmatched : is_n_terminal(ions_at[i][0].series) ? n_terminal : c_terminal;
        graph->addData(at.x(), at.y());
        if (graph != unmatched) {
            labels_.push_back({at, to_qt(label(ions_at[i][0])), graph->pen().color()});
        }
    }
    std::ranges::sort(labels_, std::greater(), [](const Label& one) { return one.at.y(); });
    const double margin = 0.04 * (peaks.back().mz - peaks.front().mz) + 5;
    finish({QPointF(peaks.front().mz - margin, 0), QPointF(peaks.back().mz + margin, 100 * headroom)});
}

// Zooming in on m/z brings up the small peaks there.
void SpectrumPlot::fit_height() {
    const auto range = chart().xAxis->range();
    if (const auto visible = peaks_near(spectrum_.peaks, range.center(), range.size() / 2); !visible.empty()) {
        chart().yAxis->setRange(0, 100 * headroom * std::ranges::max(visible, {}, &Peak::intensity).intensity /
                                       base_peak_);
    }
}

// A label whose place is taken moves up a little, and failing that is left to the hover readout.
void SpectrumPlot::paint_overlay(QPainter& painter) const {
    std::vector<QRectF> taken;
    for (const auto& [at, text, colour] : labels_) {
        const QPointF tip(chart().xAxis->coordToPixel(at.x()), chart().yAxis->coordToPixel(at.y()));
        QRectF box(QPointF(), painter.fontMetrics().size(0, text) + QSize(2, -2));
        for (int lift = 0; lift < 3; ++lift) {
            box.moveCenter(tip - QPointF(0, 2 + (lift + 0.5) * box.height()));
            if (QRectF(area().outerRect()).contains(box) && tip.x() > area().left() &&
                std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(box); })) {
                painter.setPen(QPen(colour, 1, Qt::DotLine));
                painter.drawLine(tip, QPointF(tip.x(), box.bottom()));
                painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
                taken.push_back(box);
                break;
            }
        }
    }
}

} // namespace peptail::ui
