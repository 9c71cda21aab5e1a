#pragma once

#include "core/localisation/shift_peaks.h"

#include <QWidget>

class QPushButton;

namespace peptail::ui {

class Chart;
class TableModel;
class TableView;

/// The histogram of an open search's mass shifts, and the table of its peaks.
class ShiftsPanel : public QWidget {
    Q_OBJECT

public:
    explicit ShiftsPanel(QWidget* parent = nullptr);

    void show_peaks(std::vector<ShiftPeak> peaks);

Q_SIGNALS:
    void spectra_wanted(peptail::ShiftRange range);
    /// Like "M+Oxidation".
    void search_wanted(const std::string& variable_mod);

private:
    TableModel* make_model();
    void choose(std::optional<std::size_t> peak);
    void want_spectra();

    std::vector<ShiftPeak> peaks_;
    std::optional<std::size_t> chosen_;
    Chart* histogram_;
    TableView* table_;
    QPushButton* spectra_;
    QPushButton* search_;
};

} // namespace peptail::ui
