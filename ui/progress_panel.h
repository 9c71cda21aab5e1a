#pragma once

#include "core/pipeline/progress.h"

#include <QElapsedTimer>
#include <QWidget>

class QLabel;
class QProgressBar;

namespace peptail::ui {

/// The status bar's account of a running job: its stage, its speed and the time left.
class ProgressPanel : public QWidget {
    Q_OBJECT

public:
    explicit ProgressPanel(QWidget* parent = nullptr);

    void set_busy(bool busy);
    void show_progress(const Progress& progress);

private:
    QLabel* text_;
    QProgressBar* bar_;
    QElapsedTimer searching_;
};

} // namespace peptail::ui
