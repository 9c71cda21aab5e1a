#pragma once

#include <QTabWidget>

namespace peptail::ui {

class CheckPage;
class Document;

/// The Calibration tab. Each of its pages runs its own jobs, beside those of the document.
class CalibrationPanel : public QTabWidget {
    Q_OBJECT

public:
    explicit CalibrationPanel(Document& document, QWidget* parent = nullptr);

    /// Turns to "Check these results" and starts it, if there are results.
    void check();

private:
    CheckPage* check_;
};

} // namespace peptail::ui
