#include "ui/results/results_panel.h"

#include "ui/figures/run_figures.h"
#include "ui/models/table_view.h"
#include "ui/plots/chart.h"
#include "ui/results/details_panel.h"
#include "ui/results/hits_panel.h"
#include "ui/results/spectrum_panel.h"
#include "ui/results/tables_panel.h"
#include "ui/state/document.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QEvent>
#include <QSplitter>
#include <QTextBrowser>

#include <algorithm>
#include <optional>

namespace peptail::ui {
namespace {

/// In blocks of ten, with the covered residues in the colours of the map.
QString residues_html(std::string_view residues, std::span<const ResultTables::Placement> placements,
                      std::optional<std::size_t> selected) {
    std::vector<Hue> hues(residues.size(), Hue::data);
    for (const auto& [peptide, first, last] : placements) {
        for (auto at = first; at < last; ++at) {
            hues[at] = peptide == selected || hues[at] == Hue::orange ? Hue::orange : Hue::blue;
        }
    }
    QString html = "<p style='font-family:monospace'>";
    for (std::size_t first = 0, last = 0; first < residues.size(); first = last) {
        do {
            ++last;
        } while (last < residues.size() && last % 10 != 0 && hues[last] == hues[first]);
        html += QString("<span style='color:%1;%2'>%3</span>%4")
                    .arg(colour(hues[first]).name(),
                         hues[first] == Hue::data ? "" : "font-weight:bold;text-decoration:underline",
                         to_qt(residues.substr(first, last - first)), last % 10 == 0 ? " " : "");
    }
    return html + "</p>";
}

} // namespace

ResultsPanel::ResultsPanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), tables_(new TablesPanel(document, inspection_)),
      hits_(new HitsPanel(document, inspection_, tables_->spectra())), spectrum_(new SpectrumPanel(inspection_)),
      details_(new DetailsPanel(inspection_, spectrum_->chart())),
      coverage_(named(new Chart(tr("Protein coverage")), "coverage")),
      residues_(named(new QTextBrowser, "residues", tr("The protein's sequence"))),
      protein_page_(splitter("protein-split", Qt::Horizontal, {{coverage_, 50}, {residues_, 50}})) {
    details_->addTab(protein_page_, tr("Protein"));
    arrange(this, QBoxLayout::TopToBottom,
            {splitter("results-split", Qt::Horizontal,
                      {{splitter("tables-split", Qt::Vertical, {{tables_, 70}, {hits_, 30}}), 37},
                       {splitter("plots-split", Qt::Vertical, {{spectrum_, 54}, {details_, 46}}), 63}})},
            6);

    connect(tables_, &TablesPanel::protein_chosen, this, [this] { details_->setCurrentWidget(protein_page_); });
    connect(coverage_, &Chart::picked, tables_, [this](Key peptide) { tables_->go_to_peptide(peptide); });
    connect(details_, &QTabWidget::currentChanged, this, &ResultsPanel::show_protein);
    connect(&inspection_, &Inspection::selection_changed, this, &ResultsPanel::show_protein);
    connect(&document, &Document::fdr_changed, this, &ResultsPanel::show_protein);
}

void ResultsPanel::start_over() {
    inspection_.set_file(document_.file());
    spectrum_->chart().reset_view();
    tables_->start_over();
}

void ResultsPanel::take_over(const ResultsPanel& old) {
    start_over();
    copy_controls(old, *this);
    spectrum_->set_ions(old.inspection_.options().ions);
    tables_->spectra().mark(old.inspection_.spectrum());
    inspection_.select_method(old.inspection_.method());
    inspection_.select_spectrum(old.inspection_.spectrum(), old.inspection_.selection().selected);
}

void ResultsPanel::show_protein() {
    if (details_->currentWidget() != protein_page_) {
        return;
    }
    const auto& selection = inspection_.selection();
    if (selection.hits.empty() || selection.hit().proteins.empty() || selection.hit().decoy) {
        coverage_->clear(selection.hits.empty() ? QString() : tr("This peptide is of no real protein."));
        residues_->clear();
        return;
    }
    const auto& tables = *document_.tables();
    const Hit& hit = selection.hit();
    const auto group = tables_->chosen_group();
    const auto leader = group ? tables.groups[*group].proteins.front() : hit.proteins.front();
    const auto protein = std::ranges::count(hit.proteins, leader) > 0 ? leader : hit.proteins.front();
    const auto peptide = hit.q_value ? tables.peptide_in(selection.spectrum, selection.identification()) : std::nullopt;
    const auto placements = tables.coverage(protein, document_.fdr());
    const auto& database = *tables.result().database;
    coverage_->show_figure(coverage_figure(tables, protein, placements, peptide));
    residues_->setHtml(plain_tooltip(to_qt(database.proteins()[protein].description)) +
                       residues_html(database.sequence(database.proteins()[protein]), placements, peptide));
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
    const auto spectra = tables_->selected_spectra();
    return {inspection_.inspector()->sibling(),
            {spectra.begin(), spectra.end()},
            inspection_.options(),
            spectrum_->look(),
            folder,
            suffix};
}

} // namespace peptail::ui
