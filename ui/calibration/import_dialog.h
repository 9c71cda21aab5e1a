#pragma once

#include "core/pipeline/engine_calibration.h"

#include <QDialog>

class QComboBox;
class QSpinBox;

namespace peptail::ui {

/// Asks which score and which columns of a file are to be read.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(const EngineFile& file, const EngineResults& preview, QWidget* parent);

    ImportOptions options() const;
    std::size_t spectra() const;

private:
    QComboBox* add_choice(const char* name, const QString& label, std::span<const std::string> choices,
                          const std::string& current);

    QComboBox* score_;
    QComboBox* kind_;
    QComboBox* spectrum_;
    QComboBox* peptide_;
    QComboBox* protein_;
    QSpinBox* spectra_;
};

} // namespace peptail::ui
