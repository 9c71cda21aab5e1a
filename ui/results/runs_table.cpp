#include "ui/results/runs_table.h"

#include "core/proteins/search_outcome.h"
#include "ui/support/theme.h"

#include <QHeaderView>

#include <algorithm>
#include <limits>

namespace peptail::ui {
namespace {

constexpr double no_number = std::numeric_limits<double>::quiet_NaN();

double in_percent(std::size_t part, std::size_t whole) {
    return whole > 0 ? 100.0 * static_cast<double>(part) / static_cast<double>(whole) : no_number;
}

} // namespace

RunsTable::RunsTable(QWidget* parent) : RunsTable(std::make_shared<Runs>(), parent) {}

RunsTable::RunsTable(const std::shared_ptr<Runs>& runs, QWidget* parent)
    : TableView(make_model(runs), parent), runs_(runs) {
    table().setParent(this);
    setSortingEnabled(true);
    sortByColumn(0, Qt::AscendingOrder);
    show_runs({}, {});
}

TableModel* RunsTable::make_model(const std::shared_ptr<const Runs>& runs) {
    using Row = const RunSummary&;
    // Runs sort in the order given.
    std::vector<Column> columns{{tr("Run"), tr("One file of spectra"), 32,
                                 [](std::size_t run) { return static_cast<double>(run); }, 0,
                                 [runs](std::size_t run) -> std::string_view { return runs->names[run]; }}};
    const auto add = [&](const QString& name, const QString& help, int decimals,
                         const std::function<double(Row)>& number) {
        columns.push_back({name, help, 9, [=](std::size_t run) { return number(runs->summaries[run]); }, decimals});
    };
    add(tr("Searched"), tr("The spectra that had a candidate peptide"), 0, [](Row r) { return r.searched; });
    add(tr("Identified"), tr("The spectra whose best hit is accepted"), 0, [](Row r) { return r.accepted; });
    add(tr("% of searched"), tr("The identification rate"), 1,
        [](Row r) { return in_percent(r.accepted, r.searched); });
    add(tr("Peptides"), tr("The accepted peptides of those spectra"), 0, [](Row r) { return r.peptides; });
    add(tr("Error (ppm)"), tr("The median error of their precursor masses"), 1,
        [](Row r) { return r.median_error_ppm.value_or(no_number); });
    add(tr("Spread (ppm)"), tr("Half of the errors are this near to the median"), 1,
        [](Row r) { return r.error_spread_ppm.value_or(no_number); });
    for (std::size_t i = 0; const char* charge : {"1+", "2+", "3+", "≥4+"}) {
        add(QString("%1 (%)").arg(QString::fromUtf8(charge)), tr("The identified spectra with this precursor charge"),
            0, [i](Row r) { return in_percent(r.charges.at(i), r.accepted); });
        ++i;
    }
    add(tr("Missed cleavage (%)"), tr("The identified spectra whose peptide has a site that the enzyme did not cut"), 0,
        [](Row r) { return in_percent(r.with_missed_cleavage, r.accepted); });
    const auto mark_failed = [runs](std::size_t run, int column, int role, const QVariant& plain) -> QVariant {
        Row summary = runs->summaries[run];
        if (in_percent(summary.accepted, summary.searched) >= 100 * failed_identification_rate) {
            return plain;
        }
        if (role == Qt::DisplayRole && column == 0) {
            return QString("⚠ " + plain.toString());
        }
        return role == Qt::ForegroundRole ? colour(Hue::problem) : plain;
    };
    return new TableModel(std::move(columns), mark_failed, nullptr);
}

void RunsTable::show_runs(std::vector<std::string> names, std::vector<RunSummary> summaries) {
    constexpr double most_rows = 4.5; // The half shows that there are more.
    table().set_items(0);
    *runs_ = {std::move(names), std::move(summaries)};
    table().set_items(runs_->names.size());
    const double rows = std::clamp(static_cast<double>(runs_->names.size()), 1.0, most_rows);
    setFixedHeight(horizontalHeader()->sizeHint().height() + 2 * frameWidth() +
                   static_cast<int>(rows * verticalHeader()->defaultSectionSize()));
}

} // namespace peptail::ui
