#pragma once

#include "core/inspection/quantity_view.h"
#include "ui/support/job_runner.h"

#include <QWidget>

class QPushButton;

namespace peptail::ui {

class Chart;
class TableSlot;

/// One protein's peptides by sample, and the chromatograms or reporter ions of one of them.
class PeptidesPage : public QWidget {
    Q_OBJECT

public:
    explicit PeptidesPage(QWidget* parent = nullptr);

    /// With null it lets go of the last one.
    void take(std::shared_ptr<const QuantityView> view);
    void show_protein(std::optional<std::size_t> protein);
    bool busy() const { return tracer_.busy(); }

Q_SIGNALS:
    void hit_wanted(peptail::HitId hit);

private:
    void show_peptide(std::optional<std::size_t> peptide);
    void want_best_hit();

    std::shared_ptr<const QuantityView> view_;
    const PeptideQuantity* peptide_ = nullptr;
    TableSlot* peptides_;
    Chart* signal_;
    QPushButton* spectrum_;
    JobRunner tracer_;
};

} // namespace peptail::ui
