#include "ui/results/tables_panel.h"

#include "ui/models/result_models.h"
#include "ui/models/table_view.h"
#include "ui/state/document.h"
#include "ui/state/inspection.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QTabWidget>
#include <QToolButton>

#include <algorithm>

namespace peptail::ui {
namespace {

enum Table : std::uint8_t { spectra_table, peptides_table, proteins_table };

bool within(std::optional<double> q_value, double fdr) {
    return fdr >= 1 || q_value.value_or(0) <= fdr;
}

} // namespace

TablesPanel::TablesPanel(const Document& document, Inspection& inspection, QWidget* parent)
    : QWidget(parent), document_(document), inspection_(inspection),
      views_{named(new TableView(make_spectra_model(document, this)), "spectra-table", tr("Spectra")),
             named(new TableView(make_peptides_model(document, this)), "peptides-table", tr("Peptides")),
             named(new TableView(make_proteins_model(document, this)), "proteins-table", tr("Proteins"))},
      tabs_(named(new QTabWidget, "tables")), text_(named(new QLineEdit, "filter", tr("Filter"))),
      show_(named(new QComboBox, "show", tr("Which hits to show"))),
      narrowing_(push_button("narrowing", {}, this, [this] { narrow({}, {}); })) {
    text_->setPlaceholderText(tr("Filter by peptide, protein, scan or note"));
    text_->setClearButtonEnabled(true);
    show_->addItems({tr("Targets"), tr("With decoys"), tr("Decoys only"), tr("Co-eluted"), tr("Poorly fitted"),
                     tr("Accepted by me"), tr("Rejected by me"), tr("With a note")});
    narrowing_->hide();
    narrowing_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* columns = named(new QToolButton, "columns");
    columns->setText(tr("Columns") + ' ');
    columns->setAutoRaise(true);
    columns->setPopupMode(QToolButton::InstantPopup);
    columns->setMenu(new QMenu(columns));
    connect(columns->menu(), &QMenu::aboutToShow, this,
            [this, columns] { views_[tabs_->currentIndex()]->fill_column_menu(*columns->menu()); });
    tabs_->setDocumentMode(true);
    tabs_->setCornerWidget(columns);
    for (auto* view : views_) {
        view->setSortingEnabled(true);
        view->sortByColumn(1, Qt::AscendingOrder);
        tabs_->addTab(view, view->accessibleName());
    }
    tabs_->setTabToolTip(peptides_table, tr("Double-click a peptide to list its spectra"));
    tabs_->setTabToolTip(proteins_table, tr("Double-click a protein to list its peptides"));
    arrange(this, QBoxLayout::TopToBottom, {row({{text_, 1}, show_}), narrowing_, {tabs_, 1}});

    connect(text_, &QLineEdit::textChanged, this, [this] { filter(); });
    connect(text_, &QLineEdit::returnPressed, this, &TablesPanel::focus_table);
    connect(show_, &QComboBox::currentIndexChanged, this, [this] { filter(); });
    connect(&document, &Document::fdr_changed, this, [this] { filter(); });
    connect(&document, &Document::proteins_grouped, this, [this] {
        filter(proteins_table);
        follow_selection();
    });
    connect(&document, &Document::reviews_changed, this,
            [this] { shown() >= Show::accepted ? filter() : spectra().table().refresh(); });
    connect(&inspection, &Inspection::selection_changed, this, &TablesPanel::follow_selection);
    connect(views_[spectra_table], &TableView::item_chosen, this,
            [this](std::size_t item) { inspection_.select_spectrum(item, first_shown_hit(item)); });
    connect(views_[peptides_table], &TableView::item_chosen, this, &TablesPanel::go_to_peptide);
    connect(views_[proteins_table], &TableView::item_chosen, this, [this](std::size_t group) {
        group_ = group;
        go_to_peptide(best_peptide_of(group));
        Q_EMIT protein_chosen();
    });
    for (const auto table : {peptides_table, proteins_table}) {
        connect(views_[table], &TableView::activated, this, [this, table](const QModelIndex& index) {
            const auto item = views_[table]->table().item_at(index.row());
            table == peptides_table ? narrow(item, only_group_) : narrow({}, item);
            tabs_->setCurrentIndex(table - 1);
        });
    }
}

TablesPanel::Show TablesPanel::shown() const {
    return static_cast<Show>(show_->currentIndex());
}

void TablesPanel::start_over() {
    const QSignalBlocker quiet_text(text_);
    const QSignalBlocker quiet_show(show_);
    text_->clear();
    show_->setCurrentIndex(0);
    only_peptide_ = only_group_ = group_ = std::nullopt;
    for (auto* view : views_) {
        view->mark(std::nullopt);
    }
    tabs_->setCurrentIndex(spectra_table);
    filter(spectra_table);
}

bool TablesPanel::keeps_kind(bool decoy) const {
    return shown() == Show::both || shown() >= Show::accepted || decoy == (shown() == Show::decoys);
}

std::size_t TablesPanel::first_shown_hit(std::size_t spectrum) const {
    const auto coeluted = document_.tables()->result().spectra[spectrum].coeluted_hits();
    const auto passing =
        std::ranges::find_if(coeluted, [this](const Hit& hit) { return hit.accepted(document_.fdr()); });
    return shown() == Show::coeluted && passing != coeluted.end() ? 1 + (passing - coeluted.begin()) : 0;
}

bool TablesPanel::keeps_spectrum(std::size_t spectrum) const {
    const auto& searched = document_.tables()->result().spectra[spectrum];
    if (shown() >= Show::accepted) { // At any FDR, so that no verdict is hidden
        const auto& reviews = document_.reviews();
        return std::any_of(
            reviews.lower_bound({spectrum, 0}), reviews.lower_bound({spectrum + 1, 0}), [&](const auto& entry) {
                return shown() == Show::noted ? !entry.second.note.empty()
                                              : entry.second.verdict ==
                                                    (shown() == Show::accepted ? Verdict::accepted : Verdict::rejected);
            });
    }
    const Hit& hit = searched.best();
    return within(hit.q_value, document_.fdr()) && keeps_kind(hit.decoy) &&
           (shown() != Show::coeluted || first_shown_hit(spectrum) > 0) &&
           (shown() != Show::poor_fits || hit.null_model.poor_fit);
}

QString TablesPanel::why_empty() const {
    if (shown() == Show::poor_fits) {
        return tr("The search marked no fit here as poor. The null models clt and evd always check their fit; for the "
                  "others, search with “Test every null model” on.");
    }
    if (shown() >= Show::accepted) {
        return tr("None yet. Select a hit and press A to accept it, R to reject it or N to write a note.");
    }
    if (const auto text = text_->text().trimmed(); !text.isEmpty()) {
        return tr("Nothing at this FDR holds “%1”.").arg(text);
    }
    if (shown() == Show::coeluted) {
        return tr("No spectrum at this FDR has an accepted second peptide.");
    }
    return document_.fdr() >= 1
               ? tr("There are none. The Overview says what was searched, and a protein needs a peptide at 5% FDR.")
               : tr("Nothing passes at this FDR; try a higher one, at the top right. With decoys, 1% takes at least "
                    "100 of a kind.");
}

void TablesPanel::filter(int first_renewed) {
    if (!document_.tables()) {
        return;
    }
    const auto& tables = *document_.tables();
    const auto is_wanted = [&](std::optional<std::size_t> peptide) {
        return peptide && (only_peptide_ ? peptide == only_peptide_ : tables.belongs(*peptide, *only_group_));
    };
    std::vector<bool> kept(tables.result().spectra.size());
    std::vector<bool> has_spectrum(tables.peptides.size());
    for (std::size_t spectrum = 0; spectrum < kept.size(); ++spectrum) {
        if (keeps_spectrum(spectrum)) {
            const auto its = tables.peptides_in(spectrum);
            kept[spectrum] = !(only_peptide_ || only_group_) || std::ranges::any_of(its, is_wanted);
            for (const auto peptide : its) {
                if (peptide) {
                    has_spectrum[*peptide] = true;
                }
            }
        }
    }
    // These filters are about spectra. They leave the peptides and proteins that have such a spectrum.
    const bool by_spectrum = shown() >= Show::coeluted;
    std::vector<bool> has_peptide(by_spectrum ? tables.result().database->proteins().size() : 0);
    for (std::size_t peptide = 0; by_spectrum && peptide < has_spectrum.size(); ++peptide) {
        for (const auto protein : tables.peptides[peptide].best->proteins) {
            has_peptide[protein] = has_peptide[protein] || has_spectrum[peptide];
        }
    }
    const std::array<std::function<bool(std::size_t)>, 3> keeps{
        [kept](std::size_t spectrum) { return kept[spectrum]; },
        [=, this, &tables](std::size_t peptide) {
            const auto& row = tables.peptides[peptide];
            return keeps_kind(row.best->decoy) && (!only_group_ || tables.belongs(peptide, *only_group_)) &&
                   (by_spectrum ? has_spectrum[peptide] : within(row.q_value, document_.fdr()));
        },
        [=, this, &tables](std::size_t place) {
            const auto& group = tables.groups[place];
            return keeps_kind(group.decoy) &&
                   (by_spectrum ? has_peptide[group.proteins.front()] : within(group.q_value, document_.fdr()));
        }};
    const std::array counts{kept.size(), tables.peptides.size(), tables.groups.size()};
    for (int table = 0; auto* view : views_) {
        const TableModel::Filter wanted{keeps[table], text_->text().trimmed()};
        table >= first_renewed ? view->table().set_items(counts[table], wanted) : view->table().set_filter(wanted);
        tabs_->setTabText(table++, QString("%1 (%2)").arg(view->accessibleName()).arg(view->table().rowCount()));
        view->set_empty_text(why_empty());
    }
    if (!tables.grouped) {
        tabs_->setTabText(proteins_table, tr("Proteins (…)"));
        views_[proteins_table]->set_empty_text(tr("Grouping the proteins…"));
    }
    narrowing_->setVisible(only_peptide_ || only_group_);
    if (only_peptide_ || only_group_) {
        narrowing_->setText(tr("✕  Only %1")
                                .arg(to_qt(only_peptide_ ? tables.links[*only_peptide_].proforma
                                                         : tables.group_accessions[*only_group_])
                                         .left(45)
                                         .replace('&', "&&")));
    }
    if (auto& rows = spectra().table(); !inspection_.spectrum() || !rows.row_of(*inspection_.spectrum())) {
        const auto first = rows.rowCount() > 0 ? std::optional(rows.item_at(0)) : std::nullopt;
        spectra().mark(first);
        inspection_.select_spectrum(first, first ? first_shown_hit(*first) : 0);
    } else if (shown() == Show::coeluted && !inspection_.selection().hits.empty() &&
               !inspection_.selection().hit().coeluted) {
        inspection_.select_hit(first_shown_hit(*inspection_.spectrum()));
    }
}

void TablesPanel::narrow(std::optional<std::size_t> peptide, std::optional<std::size_t> group) {
    only_peptide_ = peptide;
    only_group_ = group;
    const QSignalBlocker quiet(text_);
    text_->clear();
    filter();
}

void TablesPanel::go_to_spectrum(std::size_t spectrum) {
    if (!spectra().table().row_of(spectrum)) {
        const QSignalBlocker quiet(show_);
        show_->setCurrentIndex(
            static_cast<int>(document_.tables()->result().spectra[spectrum].best().decoy ? Show::both : Show::targets));
        narrow({}, {});
    }
    tabs_->setCurrentIndex(spectra_table);
    spectra().mark(spectrum);
    inspection_.select_spectrum(spectrum);
}

void TablesPanel::go_to_peptide(std::size_t peptide) {
    const auto& tables = *document_.tables();
    const auto spectrum = tables.links[peptide].best_spectrum;
    spectra().mark(spectrum);
    inspection_.select_spectrum(spectrum, tables.peptides[peptide].best_id.rank - 1);
}

std::size_t TablesPanel::best_peptide_of(std::size_t group) const {
    std::size_t peptide = 0;
    while (peptide + 1 < document_.tables()->peptides.size() && !document_.tables()->belongs(peptide, group)) {
        ++peptide;
    }
    return peptide;
}

void TablesPanel::follow_selection() {
    const auto& selection = inspection_.selection();
    if (selection.hits.empty()) {
        return;
    }
    const auto& tables = *document_.tables();
    const auto peptide = tables.peptide_in(selection.spectrum, selection.identification());
    if (!peptide || !group_ || !tables.belongs(*peptide, *group_)) {
        group_ = peptide ? tables.group_of(*peptide) : std::nullopt;
    }
    views_[peptides_table]->mark(peptide);
    views_[proteins_table]->mark(group_);
}

void TablesPanel::focus_filter() {
    text_->setFocus();
    text_->selectAll();
}

void TablesPanel::focus_table() {
    tabs_->currentWidget()->setFocus();
}

std::vector<std::size_t> TablesPanel::selected_spectra() const {
    auto items = views_[tabs_->currentIndex()]->selected_items();
    for (auto& item : items) {
        if (tabs_->currentIndex() != spectra_table) {
            item = document_.tables()
                       ->links[tabs_->currentIndex() == peptides_table ? item : best_peptide_of(item)]
                       .best_spectrum;
        }
    }
    return items;
}

} // namespace peptail::ui
