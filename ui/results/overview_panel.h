#pragma once

#include "ui/figures/figure_export.h"

#include <QWidget>

class QComboBox;
class QTextBrowser;

namespace peptail::ui {

class Chart;
class Document;
class Inspection;

/// The Overview tab: what the search read, skipped and found, and plots of the whole run. It computes only while it is
/// in sight.
class OverviewPanel : public QWidget {
    Q_OBJECT

public:
    OverviewPanel(const Document& document, const Inspection& inspection, QWidget* parent = nullptr);

    /// Takes up the document's new result, after the inspection has.
    void start_over();
    bool busy() const { return surveyor_.busy() || checker_.busy(); }
    NamedFigures figures() const;

Q_SIGNALS:
    void spectrum_picked(std::size_t spectrum);

private:
    void refresh();
    void show_figures(std::size_t first, std::vector<Figure> figures);
    void clear_checks(const QString& message);
    void showEvent(QShowEvent* event) override;

    const Document& document_;
    const Inspection& inspection_;
    std::vector<Chart*> charts_;
    QTextBrowser* report_;
    QComboBox* method_;
    QComboBox* sample_;
    bool survey_is_stale_ = true;
    bool checks_are_stale_ = true;
    JobRunner surveyor_;
    JobRunner checker_;
};

} // namespace peptail::ui
