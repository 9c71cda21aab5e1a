#include "ui/panels/results_panel.h"

#include "core/io/summary.h"
#include "ui/models/hits_model.h"
#include "ui/models/spectra_model.h"
#include "ui/panels/plots_panel.h"
#include "ui/text.h"

#include <QComboBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QSplitter>
#include <QTableView>

#include <algorithm>
#include <array>
#include <optional>

namespace peptail::ui {
namespace {

QTableView* make_table(HitColumnsModel* model, const char* name) {
    auto* view = new QTableView;
    view->setObjectName(name);
    view->setModel(model);
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->setSelectionMode(QAbstractItemView::SingleSelection);
    view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    view->setAlternatingRowColors(true);
    view->setShowGrid(false);
    view->setWordWrap(false);
    view->setTabKeyNavigation(false);
    view->verticalHeader()->hide();
    view->verticalHeader()->setDefaultSectionSize(view->fontMetrics().height() + 6);
    view->horizontalHeader()->setHighlightSections(false);
    view->horizontalHeader()->setStretchLastSection(true);
    constexpr std::array digits = {4,  27, 10, 9, 8,  4,  8, 20, 18, 14, 9,
                                   10, 12, 7,  7, 12, 13, 9, 11, 10, 20}; // In the order of Column
    for (int section = 0; section < model->columnCount(); ++section) {
        view->setColumnWidth(section, digits.at(static_cast<std::size_t>(model->column(section))) *
                                          view->fontMetrics().horizontalAdvance('0'));
    }
    return view;
}

} // namespace

ResultsPanel::ResultsPanel(QWidget* parent)
    : QWidget(parent), spectra_(new SpectraModel(this)), hits_(new HitsModel(this)),
      spectra_view_(make_table(spectra_, "spectra-table")), hits_view_(make_table(hits_, "hits-table")),
      fdr_(new QComboBox), filter_(new QLineEdit), method_(new QComboBox), count_(new QLabel), summary_(new QLabel),
      plots_(new PlotsPanel(inspection_)) {
    auto* tables = new QSplitter(Qt::Vertical);
    tables->addWidget(make_spectra_side());
    tables->addWidget(make_hits_side());
    tables->setSizes({7000, 2800});
    auto* sides = new QSplitter;
    sides->addWidget(tables);
    sides->addWidget(plots_);
    sides->setSizes({4000, 6000});
    summary_->setObjectName("summary");
    summary_->setTextFormat(Qt::PlainText);
    summary_->setWordWrap(true);
    summary_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(sides, 1);
    layout->addWidget(summary_);
}

QWidget* ResultsPanel::make_spectra_side() {
    fdr_->setObjectName("fdr");
    fdr_->setAccessibleName(tr("False discovery rate"));
    for (const int percent : {1, 5, 10}) {
        fdr_->addItem(tr("FDR %1%").arg(percent), percent / 100.0);
    }
    fdr_->addItem(tr("All, with decoys"));
    filter_->setObjectName("filter");
    filter_->setPlaceholderText(tr("Filter by peptide, protein or spectrum"));
    filter_->setClearButtonEnabled(true);
    spectra_view_->setAccessibleName(tr("Spectra"));
    spectra_view_->setSortingEnabled(true);
    spectra_view_->sortByColumn(1, Qt::AscendingOrder);

    connect(fdr_, &QComboBox::currentIndexChanged, this, &ResultsPanel::apply_filter);
    connect(filter_, &QLineEdit::textChanged, this, &ResultsPanel::apply_filter);
    connect(spectra_, &QAbstractItemModel::modelReset, this, &ResultsPanel::restore_selection);
    connect(spectra_view_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& row) {
                if (row.isValid() && selected_ != spectra_->spectrum_at(row.row())) {
                    selected_ = spectra_->spectrum_at(row.row());
                    inspection_.select_spectrum(selected_);
                }
            });

    auto* side = new QWidget;
    auto* layout = new QGridLayout(side);
    layout->setContentsMargins({});
    layout->addWidget(fdr_, 0, 0);
    layout->addWidget(filter_, 0, 1);
    layout->addWidget(count_, 0, 2);
    layout->addWidget(spectra_view_, 1, 0, 1, 3);
    return side;
}

QWidget* ResultsPanel::make_hits_side() {
    method_->setObjectName("method");
    method_->setAccessibleName(tr("Score and null model"));
    method_->setToolTip(
        tr("Evaluate the selected spectrum under another score and null model. The result is not changed."));
    for (const auto& method : all_methods()) {
        method_->addItem(to_qt(method.score + " / " + method.null_model));
    }
    hits_view_->setAccessibleName(tr("This spectrum's hits"));

    connect(method_, &QComboBox::activated, this,
            [this](int index) { inspection_.select_method(all_methods().at(index)); });
    connect(&inspection_, &Inspection::hits_changed, this, &ResultsPanel::show_hits);
    connect(hits_view_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& row) {
                if (row.isValid()) {
                    inspection_.select_hit(row.row());
                }
            });

    auto* side = new QWidget;
    auto* layout = new QGridLayout(side);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->addWidget(new QLabel(tr("This spectrum's hits, by score / null model:")), 0, 0);
    layout->addWidget(method_, 0, 1);
    layout->addWidget(hits_view_, 1, 0, 1, 2);
    return side;
}

void ResultsPanel::set_file(std::shared_ptr<const ResultsFile> file) {
    file_ = std::move(file);
    const auto& result = file_->result();
    summary_->setText(to_qt(summary_text(result)).trimmed().replace('\n', ' '));
    selected_.reset();
    inspection_.set_file(file_);
    const auto methods = all_methods();
    method_->setCurrentIndex(static_cast<int>(std::ranges::find(methods, inspection_.method()) - methods.begin()));

    // Start at the strictest rate that leaves something to see.
    const QSignalBlocker quiet_fdr(fdr_);
    const QSignalBlocker quiet_filter(filter_);
    filter_->clear();
    int rate = 0;
    while (fdr_->itemData(rate).isValid() && result.accepted(fdr_->itemData(rate).toDouble()) == 0) {
        ++rate;
    }
    fdr_->setCurrentIndex(rate);
    spectra_->set_file(file_);
    selected_.reset();
    apply_filter();
}

void ResultsPanel::apply_filter() {
    const auto rate = fdr_->currentData();
    spectra_->set_filter(rate.isValid() ? std::optional(rate.toDouble()) : std::nullopt, filter_->text());
}

void ResultsPanel::restore_selection() {
    count_->setText(tr("%1 spectra").arg(spectra_->rowCount()));
    if (spectra_->rowCount() > 0) {
        const auto index = spectra_->index(selected_ ? std::max(0, spectra_->row_of(*selected_)) : 0, 0);
        spectra_view_->setCurrentIndex(index);
    } else if (file_) {
        selected_.reset();
        inspection_.select_spectrum(std::nullopt);
    }
}

void ResultsPanel::show_hits() {
    hits_->set_hits(file_, inspection_.hits());
    hits_view_->setCurrentIndex(hits_->index(0, 0));
}

} // namespace peptail::ui
