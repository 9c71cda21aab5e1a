#include "ui/results/tables_panel.h"

#include "core/lessons/chimeric_lesson.h"
#include "ui/models/result_models.h"
#include "ui/models/table_view.h"
#include "ui/state/document.h"
#include "ui/state/inspection.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QSpinBox>
#include <QTabWidget>
#include <QToolButton>

#include <algorithm>

namespace peptail::ui {
namespace {

/// The place in `after` of what stood at `place` in `before`.
std::optional<std::size_t> found_again(const auto& before, std::optional<std::size_t> place, const auto& after,
                                       const auto& identity) {
    if (!place) {
        return std::nullopt;
    }
    const auto found = std::ranges::find(after, std::invoke(identity, before[*place]), identity);
    return found == after.end() ? std::nullopt : std::optional<std::size_t>(found - after.begin());
}

} // namespace

TablesPanel::TablesPanel(const Document& document, Inspection& inspection, QWidget* parent)
    : QWidget(parent), document_(document), inspection_(inspection),
      views_{named(new TableView(make_psms_model(document, this)), "spectra-table", tr("PSMs")),
             named(new TableView(make_peptides_model(document, this)), "peptides-table", tr("Peptides")),
             named(new TableView(make_proteins_model(document, this)), "proteins-table", tr("Proteins"))},
      tabs_(named(new QTabWidget, "tables")), text_(named(new QLineEdit, "filter", tr("Filter"))),
      show_(named(new QComboBox, "show", tr("Which hits to show"))),
      fewest_peptides_(named(new QSpinBox, "fewest-peptides", tr("The fewest peptides of a listed protein"))),
      contaminants_(named(new QComboBox, "show-contaminants", tr("Contaminants"))),
      narrowing_(push_button("narrowing", {}, this, [this] { narrow({}, {}); })),
      chimeric_(push_button("chimeric", tr("Chimeric"), this, [this] { show_chimeric(); })),
      rejected_(named(plain_label({}, quiet_role), "rejected-remark")) {
    text_->setPlaceholderText(tr("Filter by peptide, gene, scan or note"));
    text_->setClearButtonEnabled(true);
    show_->addItems({tr("Targets"), tr("With decoys"), tr("Decoys only"), tr("Co-eluted"), tr("Poorly fitted"),
                     tr("Accepted by me"), tr("Rejected by me"), tr("With a note")});
    chimeric_->setToolTip(tr("Show the clearest spectrum that holds several peptides, and list the others"));
    narrowing_->hide();
    narrowing_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    rejected_->hide();
    tabs_->setDocumentMode(true);
    tabs_->setCornerWidget(make_column_button());
    for (auto* view : views_) {
        view->setSortingEnabled(true);
        view->sortByColumn(1, Qt::AscendingOrder);
        tabs_->addTab(view == views_[proteins_table] ? make_proteins_page() : view, view->accessibleName());
    }
    tabs_->setTabToolTip(psms_table, tr("Peptide-spectrum matches: a row for each peptide in each spectrum"));
    tabs_->setTabToolTip(peptides_table, tr("Double-click a peptide to list its spectra"));
    tabs_->setTabToolTip(proteins_table, tr("Double-click a protein to list its peptides"));
    arrange(this, QBoxLayout::TopToBottom, {row({{text_, 1}, show_, chimeric_}), narrowing_, {tabs_, 1}, rejected_});
    follow_controls();

    connect(&document, &Document::fdr_changed, this, [this] { filter(); });
    connect(&document, &Document::tables_closing, this, &TablesPanel::let_go_of_tables);
    connect(&document, &Document::proteins_grouped, this, &TablesPanel::take_new_groups);
    connect(&document, &Document::reviews_changed, this,
            [this] { row_filter().is_of_verdicts() ? filter() : psms().table().refresh(); });
    connect(&inspection, &Inspection::selection_changed, this, &TablesPanel::follow_selection);
}

QWidget* TablesPanel::make_column_button() {
    auto* button = named(new QToolButton, "columns");
    button->setText(tr("Columns") + ' ');
    button->setAutoRaise(true);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(new QMenu(button));
    connect(button->menu(), &QMenu::aboutToShow, this,
            [this, button] { views_[tabs_->currentIndex()]->fill_column_menu(*button->menu()); });
    return button;
}

QWidget* TablesPanel::make_proteins_page() {
    fewest_peptides_->setRange(1, 99);
    contaminants_->addItems({tr("With contaminants"), tr("Without contaminants"), tr("Contaminants only")});
    auto* title = new QLabel(tr("Peptides, at least"));
    title->setBuddy(fewest_peptides_);
    return column({row({title, fewest_peptides_, contaminants_, {nullptr, 1}}, 3), {views_[proteins_table], 1}});
}

void TablesPanel::follow_controls() {
    connect(text_, &QLineEdit::textChanged, this, [this] { filter(); });
    connect(text_, &QLineEdit::returnPressed, this, &TablesPanel::focus_table);
    connect(show_, &QComboBox::currentIndexChanged, this, [this] { filter(); });
    connect(fewest_peptides_, &QSpinBox::valueChanged, this, [this] { filter(no_table, proteins_table); });
    connect(contaminants_, &QComboBox::currentIndexChanged, this, [this] { filter(no_table, proteins_table); });
    connect(tabs_, &QTabWidget::currentChanged, this, [this] {
        keep_a_row_selected();
        Q_EMIT protein_changed();
    });
    connect(views_[psms_table], &TableView::item_chosen, this,
            [this](std::size_t item) { select(document_.tables()->psm(item)); });
    connect(views_[peptides_table], &TableView::item_chosen, this,
            [this](std::size_t item) { select(document_.tables()->peptides[item].best_id); });
    connect(views_[proteins_table], &TableView::item_chosen, this, &TablesPanel::choose_group);
    for (const auto table : {peptides_table, proteins_table}) {
        connect(views_[table], &TableView::activated, this, [this, table](const QModelIndex& index) {
            const auto item = views_[table]->table().item_at(index.row());
            table == peptides_table ? narrow(item, only_group_) : narrow({}, item);
            tabs_->setCurrentIndex(table - 1);
        });
    }
}

RowFilter TablesPanel::row_filter() const {
    return {.fdr = document_.fdr(),
            .show = static_cast<RowFilter::Show>(show_->currentIndex()),
            .only_peptide = only_peptide_,
            .only_group = only_group_,
            .fewest_peptides = fewest_peptides_->value(),
            .contaminants = static_cast<RowFilter::Contaminants>(contaminants_->currentIndex()),
            .only_shifts = only_shifts_};
}

bool TablesPanel::shows_proteins() const {
    return tabs_->currentIndex() == proteins_table;
}

void TablesPanel::start_over() {
    const std::array quiet{QSignalBlocker(text_), QSignalBlocker(show_), QSignalBlocker(fewest_peptides_),
                           QSignalBlocker(contaminants_), QSignalBlocker(tabs_)};
    text_->clear();
    show_->setCurrentIndex(0);
    fewest_peptides_->setValue(1);
    contaminants_->setCurrentIndex(0);
    only_peptide_ = only_group_ = group_ = std::nullopt;
    only_shifts_.reset();
    selected_.reset();
    closed_.reset();
    for (auto* view : views_) {
        view->mark(std::nullopt);
    }
    tabs_->setCurrentIndex(psms_table);
    filter(psms_table);
    Q_EMIT protein_changed();
}

void TablesPanel::let_go_of_tables() {
    closed_ = document_.tables();
    for (const auto table : {peptides_table, proteins_table}) {
        views_[table]->mark(std::nullopt);
        views_[table]->table().set_items(0);
    }
}

void TablesPanel::take_new_groups() {
    const auto& tables = *document_.tables();
    const bool was_narrowed = only_peptide_ || only_group_;
    if (const auto before = std::exchange(closed_, {})) {
        only_peptide_ = found_again(before->links, only_peptide_, tables.links, &ResultTables::PeptideLinks::proforma);
        for (auto* group : {&only_group_, &group_}) {
            *group = found_again(before->group_accessions, *group, tables.group_accessions, std::identity());
        }
    }
    filter(peptides_table, was_narrowed ? psms_table : peptides_table);
    follow_selection();
}

QString TablesPanel::why_empty(Table table) const {
    using enum RowFilter::Show;
    const auto wanted = row_filter();
    if (table == proteins_table && !document_.tables()->grouped) {
        return tr("Grouping the proteins…");
    }
    if (table == proteins_table && (wanted.fewest_peptides > 1 || contaminants_->currentIndex() > 0)) {
        return tr("No protein passes these filters.");
    }
    if (wanted.show == poor_fits) {
        return tr("The search marked no fit here as poor. The null models clt and evd always check their fit; for the "
                  "others, search with “Test every null model” on.");
    }
    if (wanted.is_of_verdicts()) {
        return tr("None yet. Select a hit and press A to accept it, R to reject it or N to write a note.");
    }
    if (const auto text = text_->text().trimmed(); !text.isEmpty()) {
        return tr("Nothing at this FDR holds “%1”.").arg(text);
    }
    if (wanted.show == coeluted) {
        return tr("No spectrum at this FDR has an accepted second peptide.");
    }
    return wanted.fdr >= 1
               ? tr("There are none. The Overview says what was searched, and a protein needs a peptide at 5% FDR.")
               : tr("Nothing passes at this FDR. The Overview says what may be the cause.");
}

void TablesPanel::filter(Table first_renewed, Table first_filtered) {
    if (!document_.tables()) {
        return;
    }
    const auto& tables = *document_.tables();
    const auto kept = keep_rows(tables, document_.reviews(), row_filter());
    const std::array lists{&kept.psms, &kept.peptides, &kept.groups};
    for (int table = first_filtered; table < no_table; ++table) {
        auto& view = *views_[table];
        const TableModel::Filter wanted{[list = *lists[table]](std::size_t item) { return list[item]; },
                                        text_->text().trimmed()};
        table >= first_renewed ? view.table().set_items(lists[table]->size(), wanted) : view.table().set_filter(wanted);
        const bool is_known = table != proteins_table || tables.grouped;
        const auto count = is_known ? QString::number(view.table().rowCount()) : "…";
        tabs_->setTabText(table, QString("%1 (%2)").arg(view.accessibleName(), count));
        view.set_empty_text(why_empty(static_cast<Table>(table)));
    }
    rejected_->setText(
        tr("Hits that you rejected are left out of the peptides and proteins: %1.").arg(tables.rejected));
    rejected_->setVisible(tables.rejected > 0);
    chimeric_->setVisible(tables.result().coeluted(document_.fdr()) > 0);
    show_narrowing();
    keep_a_row_selected();
}

void TablesPanel::show_narrowing() {
    narrowing_->setVisible(only_peptide_ || only_group_ || only_shifts_);
    if (only_shifts_) {
        const double middle = (only_shifts_->lowest + only_shifts_->highest) / 2;
        narrowing_->setText(tr("✕  Only %1").arg(QString::asprintf("%+.3f Da", middle)));
    } else if (only_peptide_ || only_group_) {
        const auto& tables = *document_.tables();
        const auto& name =
            only_peptide_ ? tables.links[*only_peptide_].proforma : tables.group_accessions[*only_group_];
        narrowing_->setText(tr("✕  Only %1").arg(to_qt(name).left(45).replace('&', "&&")));
    }
}

void TablesPanel::keep_a_row_selected() {
    if (!document_.tables()) {
        return;
    }
    const auto& tables = *document_.tables();
    if (const auto& groups = views_[proteins_table]->table(); shows_proteins()) {
        if (groups.rowCount() == 0) {
            group_.reset();
            Q_EMIT protein_changed();
        } else if (!group_ || !groups.row_of(*group_)) {
            choose_group(groups.item_at(0));
        }
    } else if (const auto& rows = psms().table(); !selected_ || !rows.row_of(tables.psm_row(*selected_))) {
        select(rows.rowCount() > 0 ? std::optional(tables.psm(rows.item_at(0))) : std::nullopt);
    }
}

void TablesPanel::narrow(std::optional<std::size_t> peptide, std::optional<std::size_t> group) {
    only_peptide_ = peptide;
    only_group_ = group;
    only_shifts_.reset();
    const QSignalBlocker quiet(text_);
    text_->clear();
    filter();
}

void TablesPanel::select(std::optional<HitId> hit) {
    selected_ = hit;
    psms().mark(hit ? std::optional(document_.tables()->psm_row(*hit)) : std::nullopt);
    inspection_.select_spectrum(hit ? std::optional(hit->spectrum) : std::nullopt, hit ? hit->rank - 1 : 0);
}

void TablesPanel::go_to_hit(HitId hit) {
    const auto& tables = *document_.tables();
    if (const auto row = tables.psm_row(hit); !psms().table().row_of(row)) {
        const QSignalBlocker quiet(show_);
        using enum RowFilter::Show;
        show_->setCurrentIndex(static_cast<int>(tables.psm_hit(row).decoy ? both : targets));
        narrow({}, {});
    }
    tabs_->setCurrentIndex(psms_table);
    select(hit);
}

void TablesPanel::show_peptide(std::size_t peptide) {
    tabs_->setCurrentIndex(peptides_table);
    select(document_.tables()->peptides[peptide].best_id);
}

void TablesPanel::show_chimeric() {
    tabs_->setCurrentIndex(psms_table);
    show_->setCurrentIndex(static_cast<int>(RowFilter::Show::coeluted));
    narrow({}, {});
    const auto clearest = best_chimeric_spectrum(document_.tables()->result());
    if (clearest && psms().table().row_of(document_.tables()->psm_row({*clearest, 2}))) {
        select(HitId{*clearest, 2});
    }
    focus_table();
    Q_EMIT chimeric_shown();
}

void TablesPanel::show_shifts(ShiftRange range) {
    tabs_->setCurrentIndex(psms_table);
    show_->setCurrentIndex(static_cast<int>(RowFilter::Show::targets));
    narrow({}, {});
    only_shifts_ = range;
    filter();
    focus_table();
}

void TablesPanel::choose_group(std::size_t group) {
    group_ = group;
    views_[proteins_table]->mark(group);
    select(best_hit_of_group(group));
    Q_EMIT protein_changed();
}

HitId TablesPanel::best_hit_of_group(std::size_t group) const {
    const auto& tables = *document_.tables();
    std::size_t peptide = 0;
    while (peptide + 1 < tables.peptides.size() && !tables.belongs(peptide, group)) {
        ++peptide;
    }
    return tables.peptides[peptide].best_id;
}

void TablesPanel::follow_selection() {
    const auto& selection = inspection_.selection();
    if (selection.hits.empty() || selection.spectrum != inspection_.spectrum()) {
        return;
    }
    const auto& tables = *document_.tables();
    const auto peptide = tables.peptide_in(selection.spectrum, selection.identification());
    const bool is_within_group = peptide && group_ && tables.belongs(*peptide, *group_);
    if (!is_within_group && !shows_proteins()) {
        group_ = peptide ? tables.group_of(*peptide) : std::nullopt;
    }
    views_[peptides_table]->mark(peptide);
    views_[proteins_table]->mark(group_);
    Q_EMIT protein_changed();
}

void TablesPanel::focus_filter() {
    text_->setFocus();
    text_->selectAll();
}

void TablesPanel::focus_table() {
    views_[tabs_->currentIndex()]->setFocus();
}

std::vector<HitId> TablesPanel::selected_hits() const {
    const auto& tables = *document_.tables();
    std::vector<HitId> hits;
    for (const int table = tabs_->currentIndex(); const auto item : views_[table]->selected_items()) {
        hits.push_back(table == psms_table       ? tables.psm(item)
                       : table == peptides_table ? tables.peptides[item].best_id
                                                 : best_hit_of_group(item));
    }
    return hits;
}

ShownRows TablesPanel::shown_rows() const {
    ShownRows shown{.fdr = document_.fdr(),
                    .peptides = views_[peptides_table]->table().listed_items(),
                    .groups = views_[proteins_table]->table().listed_items(),
                    .of_verdicts = row_filter().is_of_verdicts()};
    for (const auto item : psms().table().listed_items()) {
        shown.hits.push_back(document_.tables()->psm(item));
    }
    return shown;
}

} // namespace peptail::ui
