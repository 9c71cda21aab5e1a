#pragma once

#include "core/inspection/run_overview.h"
#include "ui/figures/figure_export.h"

#include <QWidget>

class QGridLayout;
class QLabel;
class QTabWidget;
class QTextBrowser;

namespace peptail::ui {

class Chart;
class Document;
class Inspection;
class NullCheckPanel;
class RunsTable;
class ShiftsPanel;
class VerdictPanel;

/// The Overview tab: whether the search worked, what it found in all and in each run, and plots of the whole. It
/// computes only while it is in sight.
class OverviewPanel : public QWidget {
    Q_OBJECT

public:
    OverviewPanel(const Document& document, const Inspection& inspection, QWidget* parent = nullptr);

    /// Takes up the document's new result, after the inspection has.
    void start_over();
    bool busy() const;
    NamedFigures figures() const;
    ShiftsPanel& shifts() const { return *shifts_; }

Q_SIGNALS:
    void spectrum_picked(std::size_t spectrum);

private:
    void refresh();
    void show_counts(const ResultTables& tables, const RunOverview& overview, double fdr);
    void place_charts();
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

    const Document& document_;
    VerdictPanel* verdict_;
    QLabel* counts_;
    QLabel* basis_;
    QLabel* warnings_;
    RunsTable* runs_;
    std::vector<Chart*> charts_;
    QGridLayout* chart_grid_;
    int chart_columns_ = 0;
    NullCheckPanel* null_check_;
    QTextBrowser* report_;
    ShiftsPanel* shifts_;
    QTabWidget* sections_;
    QLabel* findings_;
    bool verdict_is_stale_ = true;
    bool survey_is_stale_ = true;
    JobRunner surveyor_;
};

} // namespace peptail::ui
