#pragma once

#include "ui/figures/figure_export.h"
#include "ui/state/inspection.h"

#include <QWidget>

class QStackedWidget;

namespace peptail::ui {

class DetailsPanel;
class Document;
class HitsPanel;
class ProteinPanel;
class SpectrumPanel;
class TablesPanel;

/// The Results tab: the tables on the left, and the selected hit or protein on the right.
class ResultsPanel : public QWidget {
    Q_OBJECT

public:
    explicit ResultsPanel(Document& document, QWidget* parent = nullptr);

    /// Takes up the document's new result.
    void start_over();
    /// Shows what `old` shows of the same result.
    void take_over(const ResultsPanel& old);
    const Inspection& inspection() const { return inspection_; }
    TablesPanel& tables() const { return *tables_; }
    HitsPanel& hits() const { return *hits_; }
    SpectrumPanel& spectrum() const { return *spectrum_; }

    /// The selected hit's plots, as they are shown.
    NamedFigures figures() const;
    /// For the selected rows, with the present choice of ions.
    FigureExport::Order figure_order(const QString& folder, const QString& suffix) const;

private:
    void show_protein();
    void changeEvent(QEvent* event) override;

    const Document& document_;
    Inspection inspection_;
    TablesPanel* tables_;
    HitsPanel* hits_;
    SpectrumPanel* spectrum_;
    DetailsPanel* details_;
    ProteinPanel* protein_;
    QStackedWidget* subject_; ///< The hit, or the protein
};

} // namespace peptail::ui
