#include "ui/quantities/samples_page.h"

#include "ui/figures/quantity_figures.h"
#include "ui/models/quantity_models.h"
#include "ui/models/table_view.h"
#include "ui/plots/chart.h"
#include "ui/quantities/table_slot.h"
#include "ui/support/widgets.h"

#include <QSplitter>

namespace peptail::ui {

SamplesPage::SamplesPage(QWidget* parent)
    : QWidget(parent), distributions_(named(new Chart(tr("Distributions")), "distributions")),
      correlations_(new TableSlot("correlations-table", tr("Correlations"))),
      pair_(named(new Chart(tr("Two samples")), "sample-pair")) {
    auto* charts = row({{distributions_, 1}, {pair_, 1}});
    auto* table =
        column({plain_label(tr("Correlations. Click one to see its two samples."), quiet_role), {correlations_, 1}});
    arrange(this, QBoxLayout::TopToBottom, {splitter("samples-split", Qt::Vertical, {{charts, 60}, {table, 40}})}, 3);
    connect(pair_, &Chart::picked, this, &SamplesPage::protein_picked);
}

void SamplesPage::take(const std::shared_ptr<const QuantityView>& view) {
    correlations_->clear();
    distributions_->clear(tr("The search measured no intensities."));
    pair_->clear(tr("A correlation takes two samples with intensities."));
    if (!view || !view->quantities.result.quantification.has_intensities()) {
        return;
    }
    distributions_->show_figure(distributions_figure(*view));
    auto& table = correlations_->fill(make_correlations_model(view));
    table.setSelectionBehavior(QAbstractItemView::SelectItems);
    connect(table.selectionModel(), &QItemSelectionModel::currentChanged, &table,
            [this, view, &table](const QModelIndex& cell) {
                if (cell.column() > 0 &&
                    table.table().item_at(cell.row()) + 1 != static_cast<std::size_t>(cell.column())) {
                    pair_->show_figure(sample_pair_figure(*view, table.table().item_at(cell.row()), cell.column() - 1));
                }
            });
    table.setCurrentIndex(table.model()->index(0, 2));
}

} // namespace peptail::ui
