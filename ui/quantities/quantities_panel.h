#pragma once

#include "core/inspection/quantity_view.h"
#include "ui/support/job_runner.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QTabWidget;

namespace peptail::ui {

class Chart;
class Document;
class PeptidesPage;
class SamplesPage;
class TableSlot;

/// The Quantities tab: proteins by sample, and beside them a protein's peptides, the changes between two conditions, or
/// the samples. It computes only while it is in sight.
class QuantitiesPanel : public QWidget {
    Q_OBJECT

public:
    explicit QuantitiesPanel(const Document& document, QWidget* parent = nullptr);

    bool busy() const;

Q_SIGNALS:
    void hit_wanted(peptail::HitId hit);

private:
    void refresh();
    void take(std::shared_ptr<const QuantityView> view);
    const Comparison* comparison() const;
    void show_proteins();
    void filter();
    void choose(std::optional<std::size_t> protein);
    void showEvent(QShowEvent* event) override;

    const Document& document_;
    std::shared_ptr<const QuantityView> view_;
    std::string chosen_; ///< An accession, which outlasts a rejection
    QLabel* summary_;
    QLabel* remarks_;
    QLineEdit* text_;
    QComboBox* measure_;
    QComboBox* conditions_;
    TableSlot* proteins_;
    QTabWidget* pages_;
    PeptidesPage* peptides_;
    Chart* volcano_;
    SamplesPage* samples_;
    JobRunner quantifier_;
};

} // namespace peptail::ui
