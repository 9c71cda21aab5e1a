#include "ui/results/results_panel.h"

#include "ui/models/table_view.h"
#include "ui/plots/chart.h"
#include "ui/results/details_panel.h"
#include "ui/results/hits_panel.h"
#include "ui/results/protein_panel.h"
#include "ui/results/spectrum_panel.h"
#include "ui/results/tables_panel.h"
#include "ui/state/document.h"
#include "ui/support/widgets.h"

#include <QEvent>
#include <QSplitter>
#include <QStackedWidget>

namespace peptail::ui {

ResultsPanel::ResultsPanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), tables_(new TablesPanel(document, inspection_)),
      hits_(new HitsPanel(document, inspection_, tables_->psms())), spectrum_(new SpectrumPanel(inspection_)),
      details_(new DetailsPanel(inspection_, spectrum_->chart())), protein_(new ProteinPanel),
      subject_(new QStackedWidget) {
    auto* plots = splitter("hit-split", Qt::Vertical, {{spectrum_, 60}, {details_, 40}});
    subject_->addWidget(plots);
    subject_->addWidget(protein_);
    arrange(this, QBoxLayout::TopToBottom,
            {splitter("results-split", Qt::Horizontal,
                      {{splitter("tables-split", Qt::Vertical, {{tables_, 72}, {hits_, 28}}), 45}, {subject_, 55}})},
            6);
    inspection_.set_fdr(document.fdr());

    connect(details_, &DetailsPanel::opened, plots, [plots] { plots->setSizes({6000, 4000}); });
    connect(tables_, &TablesPanel::protein_changed, this, &ResultsPanel::show_protein);
    connect(tables_, &TablesPanel::chimeric_shown, details_, &DetailsPanel::show_coelution);
    connect(&protein_->coverage(), &Chart::picked, tables_, [this](Key peptide) { tables_->show_peptide(peptide); });
    connect(&document, &Document::fdr_changed, this, [this] {
        inspection_.set_fdr(document_.fdr());
        show_protein();
    });
}

void ResultsPanel::start_over() {
    inspection_.set_file(document_.file());
    spectrum_->start_over();
    tables_->start_over();
}

void ResultsPanel::take_over(const ResultsPanel& old) {
    start_over();
    copy_controls(old, *this);
    spectrum_->take_over(*old.spectrum_);
    inspection_.select_method(old.inspection_.method());
    if (const auto spectrum = old.inspection_.spectrum(); spectrum && !tables_->shows_proteins()) {
        tables_->select(HitId{*spectrum, static_cast<int>(old.inspection_.selection().selected) + 1});
    }
}

void ResultsPanel::show_protein() {
    subject_->setCurrentIndex(tables_->shows_proteins() ? 1 : 0);
    hits_->setVisible(!tables_->shows_proteins());
    if (!tables_->shows_proteins()) {
        return;
    }
    const auto group = tables_->chosen_group();
    if (!group) {
        protein_->clear(tr("Select a protein in the table."));
        return;
    }
    const auto& tables = *document_.tables();
    const auto& selection = inspection_.selection();
    const auto peptide =
        selection.hits.empty() ? std::nullopt : tables.peptide_in(selection.spectrum, selection.identification());
    protein_->show_group(tables, *group, peptide, document_.fdr());
}

void ResultsPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        show_protein();
    }
}

NamedFigures ResultsPanel::figures() const {
    auto figures = details_->figures();
    if (spectrum_->chart().has_data()) {
        figures.emplace_back("spectrum", spectrum_->chart().figure());
    }
    return figures;
}

FigureExport::Order ResultsPanel::figure_order(const QString& folder, const QString& suffix) const {
    const auto hits = tables_->selected_hits();
    return {inspection_.inspector()->sibling(),
            {hits.begin(), hits.end()},
            inspection_.options(),
            spectrum_->look(),
            folder,
            suffix,
            document_.fdr()};
}

} // namespace peptail::ui
