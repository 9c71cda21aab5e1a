#pragma once

#include "core/pipeline/progress.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

class QLabel;
class QProgressBar;

namespace peptail::ui {

/// The status bar's account of a running job: a bar for each of its stages, and the time left.
class ProgressPanel : public QWidget {
    Q_OBJECT

public:
    explicit ProgressPanel(QWidget* parent = nullptr);

    /// A job that is no search has no stages.
    void begin(const std::vector<Progress::Stage>& stages);
    void show_progress(const Progress& progress);
    /// Says so until the job has ended.
    void show_stopping();
    void end();

private:
    double now() const { return static_cast<double>(since_start_.elapsed()) / 1000; }
    void show_text();

    QLabel* text_;
    QList<QProgressBar*> bars_;
    std::vector<Progress::Stage> stages_;
    std::optional<Progress> latest_;
    bool stopping_ = false;
    StageClock clock_;
    QElapsedTimer since_start_;
    QTimer ticker_;
};

} // namespace peptail::ui
