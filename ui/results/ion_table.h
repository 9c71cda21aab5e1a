#pragma once

#include "core/annotation/spectrum_annotation.h"
#include "ui/plots/figure.h"

#include <QTableWidget>

namespace peptail::ui {

/// One peptide's ions, with a row for each residue. Those that were found are coloured.
class IonTable : public QTableWidget {
    Q_OBJECT

public:
    explicit IonTable(QWidget* parent = nullptr);

    void show_ions(const AnnotatedSpectrum& spectrum, std::size_t peptide);
    /// Selects the ions of this peak.
    void set_highlight(Key peak);

Q_SIGNALS:
    /// By the mouse or the arrow keys; no_key for an ion without a peak.
    void pointed_at(peptail::ui::Key peak);

private:
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;
    void recolour();
};

} // namespace peptail::ui
