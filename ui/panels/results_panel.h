#pragma once

#include "ui/inspection.h"

#include <QWidget>

#include <optional>

class QComboBox;
class QLabel;
class QLineEdit;
class QTableView;

namespace peptail::ui {

class HitsModel;
class PlotsPanel;
class SpectraModel;

/// The tables of a result, and the plots of the hit that is selected in them.
class ResultsPanel : public QWidget {
    Q_OBJECT

public:
    explicit ResultsPanel(QWidget* parent = nullptr);

    /// Selects the best spectrum.
    void set_file(std::shared_ptr<const ResultsFile> file);
    const Inspection& inspection() const { return inspection_; }
    PlotsPanel& plots() const { return *plots_; }

private:
    QWidget* make_spectra_side();
    QWidget* make_hits_side();
    void apply_filter();
    void restore_selection();
    void show_hits();

    std::shared_ptr<const ResultsFile> file_;
    std::optional<std::size_t> selected_;
    Inspection inspection_;
    SpectraModel* spectra_;
    HitsModel* hits_;
    QTableView* spectra_view_;
    QTableView* hits_view_;
    QComboBox* fdr_;
    QLineEdit* filter_;
    QComboBox* method_;
    QLabel* count_;
    QLabel* summary_;
    PlotsPanel* plots_;
};

} // namespace peptail::ui
