#pragma once

#include "ui/calibration/workbench_page.h"

class QListWidget;
class QSpinBox;

namespace peptail::ui {

class Document;

/// Searches the open run against a random database.
class CheckPage : public WorkbenchPage {
    Q_OBJECT

public:
    explicit CheckPage(Document& document, QWidget* parent = nullptr);

private:
    void check();
    void take_result();
    void update_controls() override;

    Document& document_;
    QPushButton* check_;
    QListWidget* methods_;
    QComboBox* residues_;
    QSpinBox* databases_;
    QSpinBox* seed_;
    QComboBox* range_ = nullptr;
};

} // namespace peptail::ui
