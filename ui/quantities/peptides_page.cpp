#include "ui/quantities/peptides_page.h"

#include "ui/figures/quantity_figures.h"
#include "ui/models/quantity_models.h"
#include "ui/models/table_view.h"
#include "ui/plots/chart.h"
#include "ui/quantities/table_slot.h"
#include "ui/support/widgets.h"

#include <QSplitter>

namespace peptail::ui {

PeptidesPage::PeptidesPage(QWidget* parent)
    : QWidget(parent), peptides_(new TableSlot("peptide-quantities-table", tr("Peptides by sample"))),
      signal_(named(new Chart(tr("Chromatograms or reporter ions")), "peptide-signal")),
      spectrum_(push_button("best-spectrum", tr("Show its best spectrum"), this, [this] { want_best_hit(); })) {
    auto* list = column({{peptides_, 1}, row({{nullptr, 1}, spectrum_})});
    arrange(this, QBoxLayout::TopToBottom,
            {splitter("peptide-quantities-split", Qt::Vertical, {{list, 40}, {signal_, 60}})}, 3);
    connect(signal_, &Chart::picked, this, [this](Key hit) { Q_EMIT hit_wanted(peptide_->form.hits.at(hit)); });
    connect(&tracer_, &JobRunner::failed, signal_, &Chart::clear);
}

void PeptidesPage::take(std::shared_ptr<const QuantityView> view) {
    show_peptide(std::nullopt);
    peptides_->clear();
    view_ = std::move(view);
    if (view_) {
        auto& table = peptides_->fill(
            make_peptide_quantities_model(view_, !view_->quantities.result.quantification.has_intensities()));
        connect(&table, &TableView::item_chosen, this, [this](std::size_t peptide) { show_peptide(peptide); });
        connect(&table, &TableView::activated, this, &PeptidesPage::want_best_hit);
    }
}

void PeptidesPage::show_protein(std::optional<std::size_t> protein) {
    auto& table = *peptides_->view();
    table.table().set_filter({[this, protein](std::size_t peptide) {
        return protein && view_->quantities.peptides[peptide].protein == protein;
    }});
    const auto first = table.table().rowCount() > 0 ? std::optional(table.table().item_at(0)) : std::nullopt;
    table.mark(first);
    show_peptide(first);
}

void PeptidesPage::show_peptide(std::optional<std::size_t> peptide) {
    tracer_.abandon();
    peptide_ = peptide ? &view_->quantities.peptides[*peptide] : nullptr;
    spectrum_->setEnabled(peptide.has_value());
    if (!peptide) {
        signal_->clear(tr("Choose a protein to see its peptides."));
    } else if (view_->quantities.result.quantification.kind == QuantityKind::reporters) {
        signal_->show_figure(reporters_figure(*view_, *peptide_));
    } else {
        tracer_.start(
            [view = view_, own = peptide_](const std::stop_token& stop) { return chromatograms_of(*view, *own, stop); },
            [this](const std::vector<Chromatogram>& chromatograms) {
                if (chromatograms.empty()) {
                    signal_->clear(tr("No MS1 scans show a peak of this peptide's own."));
                } else {
                    signal_->show_figure(chromatograms_figure(*view_, *peptide_, chromatograms));
                }
            });
    }
}

void PeptidesPage::want_best_hit() {
    if (peptide_ != nullptr) {
        const auto e_value = [this](HitId id) {
            return view_->quantities.result.spectra[id.spectrum].matches.hits[id.rank - 1].e_value;
        };
        Q_EMIT hit_wanted(std::ranges::min(peptide_->form.hits, {}, e_value));
    }
}

} // namespace peptail::ui
