#include "ui/quantities/quantities_panel.h"

#include "ui/figures/quantity_figures.h"
#include "ui/models/quantity_models.h"
#include "ui/models/table_view.h"
#include "ui/plots/chart.h"
#include "ui/quantities/peptides_page.h"
#include "ui/quantities/samples_page.h"
#include "ui/quantities/table_slot.h"
#include "ui/state/document.h"
#include "ui/support/language.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSplitter>
#include <QTabWidget>

namespace peptail::ui {
namespace {

QString quantity_summary(const QuantityView& view) {
    const auto& measured = view.quantities.result.quantification;
    const auto is_measured = [&](const ProteinQuantity& protein) {
        return !measured.has_intensities() ||
               std::ranges::any_of(protein.values, [](double value) { return value > 0; });
    };
    const auto method = measured.kind == QuantityKind::reporters ? to_qt(measured.kit)
                        : measured.kind == QuantityKind::silac   ? QString("SILAC")
                        : measured.has_intensities()             ? Text::tr("Label-free")
                                                                 : Text::tr("Spectral counts");
    return Text::tr("%1. Samples: %2. Protein groups at 1% FDR: %3, of which %4 are quantified.")
        .arg(method)
        .arg(view.quantities.layout.samples.size())
        .arg(view.accessions.size())
        .arg(std::ranges::count_if(view.quantities.proteins, is_measured));
}

QString quantity_remarks(const Quantification& measured) {
    constexpr std::size_t most_shown = 6;
    QStringList remarks;
    for (const auto& note : std::span(measured.notes).last(std::min(measured.notes.size(), most_shown))) {
        remarks << from_stored(note);
    }
    if (measured.notes.size() > most_shown) {
        remarks << Text::tr("The Overview's report has more notes.");
    }
    if (!measured.has_intensities()) {
        remarks << (measured.kind == QuantityKind::none
                        ? Text::tr("This search did not quantify. Search again to measure intensities.")
                        : Text::tr("Intensities need reporter ions, or accurate MS1 scans in mzML or mzXML files."));
    }
    return sentences(remarks);
}

} // namespace

QuantitiesPanel::QuantitiesPanel(const Document& document, QWidget* parent)
    : QWidget(parent), document_(document), summary_(named(heading({}), "quantity-summary")),
      remarks_(named(plain_label({}, quiet_role), "quantity-remarks")),
      text_(named(new QLineEdit, "quantity-filter", tr("Find a protein"))),
      measure_(named(new QComboBox, "quantity-measure", tr("What the table shows"))),
      conditions_(named(new QComboBox, "quantity-conditions", tr("The conditions to compare"))),
      proteins_(new TableSlot("protein-quantities-table", tr("Proteins by sample"))),
      pages_(named(new QTabWidget, "quantity-pages")), peptides_(new PeptidesPage),
      volcano_(named(new Chart(tr("Volcano plot")), "volcano")), samples_(new SamplesPage) {
    text_->setPlaceholderText(text_->accessibleName());
    text_->setClearButtonEnabled(true);
    measure_->addItems({tr("log₂ intensities"), tr("Spectral counts")});
    conditions_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    for (auto* control : {measure_, conditions_}) {
        control->setToolTip(control->accessibleName());
    }
    pages_->addTab(peptides_, tr("Peptides"));
    pages_->addTab(volcano_, tr("Changes"));
    pages_->addTab(samples_, tr("Samples"));
    auto* list = column({row({{text_, 1}, conditions_, measure_}), {proteins_, 1}});
    arrange(this, QBoxLayout::TopToBottom,
            {summary_, remarks_, {splitter("quantities-split", Qt::Horizontal, {{list, 52}, {pages_, 48}}), 1}}, 9);

    connect(&document, &Document::tables_closing, this, [this] { take(nullptr); });
    connect(&document, &Document::proteins_grouped, this, &QuantitiesPanel::refresh);
    connect(&quantifier_, &JobRunner::failed, summary_, &QLabel::setText);
    connect(text_, &QLineEdit::textChanged, this, &QuantitiesPanel::filter);
    connect(measure_, &QComboBox::activated, this, &QuantitiesPanel::show_proteins);
    connect(conditions_, &QComboBox::activated, this, &QuantitiesPanel::show_proteins);
    connect(volcano_, &Chart::picked, this, [this](Key protein) { choose(protein); });
    connect(samples_, &SamplesPage::protein_picked, this, [this](std::size_t protein) { choose(protein); });
    connect(peptides_, &PeptidesPage::hit_wanted, this, &QuantitiesPanel::hit_wanted);
    take(nullptr);
}

bool QuantitiesPanel::busy() const {
    return quantifier_.busy() || peptides_->busy();
}

void QuantitiesPanel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void QuantitiesPanel::refresh() {
    const auto& tables = document_.tables();
    if (isVisible() && !view_ && !quantifier_.busy() && tables && tables->grouped) {
        quantifier_.start(
            [tables](const std::stop_token& stop) { return std::make_shared<const QuantityView>(tables, stop); },
            [this](std::shared_ptr<const QuantityView> view) { take(std::move(view)); });
    }
}

void QuantitiesPanel::take(std::shared_ptr<const QuantityView> view) {
    view_ = std::move(view);
    peptides_->take(view_);
    samples_->take(view_);
    if (!view_) {
        quantifier_.abandon();
        proteins_->clear();
        volcano_->clear({});
        summary_->setText(tr("Working out the quantities…"));
        remarks_->clear();
        return;
    }
    const auto& measured = view_->quantities.result.quantification;
    summary_->setText(quantity_summary(*view_));
    remarks_->setText(quantity_remarks(measured));
    if (!measured.has_intensities() || measure_->isHidden()) {
        measure_->setCurrentIndex(measured.has_intensities() ? 0 : 1);
    }
    measure_->setHidden(!measured.has_intensities());
    const auto earlier = conditions_->currentText();
    conditions_->clear();
    for (const auto& one : view_->comparisons) {
        conditions_->addItem(Text::tr("%1 against %2").arg(to_qt(one.conditions.second), to_qt(one.conditions.first)));
    }
    conditions_->setCurrentText(earlier);
    conditions_->setHidden(view_->comparisons.size() < 2);
    show_proteins();
}

const Comparison* QuantitiesPanel::comparison() const {
    return view_->comparisons.empty() ? nullptr : &view_->comparisons.at(conditions_->currentIndex());
}

void QuantitiesPanel::show_proteins() {
    if (!view_) {
        return;
    }
    auto& table = proteins_->fill(make_protein_quantities_model(view_, comparison(), measure_->currentIndex() == 1));
    table.set_empty_text(view_->accessions.empty() ? tr("No protein group is accepted at 1% FDR.")
                                                   : tr("No protein has this text."));
    connect(&table, &TableView::item_chosen, this, [this](std::size_t protein) { choose(protein); });
    connect(&table, &TableView::activated, this, [this] { pages_->setCurrentWidget(peptides_); });
    if (comparison() != nullptr) {
        volcano_->show_figure(volcano_figure(*view_, *comparison()));
    } else {
        volcano_->clear(from_stored(why_untested(view_->quantities.result, view_->quantities.layout)));
    }
    filter();
    const auto& accessions = view_->accessions;
    const auto earlier = static_cast<std::size_t>(std::ranges::find(accessions, chosen_) - accessions.begin());
    choose(accessions.empty() ? std::nullopt : std::optional(earlier < accessions.size() ? earlier : 0));
}

void QuantitiesPanel::filter() {
    if (auto* table = proteins_->view()) {
        table->table().set_filter({.text = text_->text().trimmed()});
    }
}

void QuantitiesPanel::choose(std::optional<std::size_t> protein) {
    chosen_ = protein ? view_->accessions.at(*protein) : "";
    proteins_->view()->mark(protein);
    volcano_->set_highlight(protein ? static_cast<Key>(*protein) : no_key);
    peptides_->show_protein(protein);
}

} // namespace peptail::ui
