#pragma once

#include "core/pipeline/random_database_job.h"

#include <QDialog>

class QDoubleSpinBox;
class QSpinBox;

namespace peptail::ui {

class FileChoice;

/// Asks what random database to write for another engine.
class RandomDatabaseDialog : public QDialog {
    Q_OBJECT

public:
    explicit RandomDatabaseDialog(QWidget* parent);

    RandomDatabaseRequest request() const;

private:
    QDoubleSpinBox* millions_;
    QSpinBox* seed_;
    FileChoice* excluded_;
    FileChoice* frequencies_;
};

} // namespace peptail::ui
