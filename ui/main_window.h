#pragma once

#include "ui/document.h"

#include <QMainWindow>

class QLabel;
class QTabWidget;

namespace peptail::ui {

class ProgressPanel;
class ResultsPanel;
class SetupPanel;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);

    /// Opens a results file, and puts spectra and FASTA files into the set-up. Each is known by its content.
    void open_files(const QStringList& paths);
    void search_example();
    /// Starts the search that is set up. False if it lacks a file or has a bad setting.
    bool search();

    const Document& document() const { return document_; }
    ResultsPanel& results() const { return *results_; }

Q_SIGNALS:
    void error_shown(const QString& message);

private:
    void make_actions();
    void update_actions();
    void show_result();
    void show_error(const QString& message);
    void save_then(const std::function<void()>& next);
    void save_figures(const QString& folder);
    /// Calls `next` at once, unless an unsaved result would be lost; then it asks first.
    void guard_unsaved(const std::function<void()>& next);
    bool has_unsaved_work() const;

    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

    Document document_;
    bool searching_example_ = false;
    bool disposable_ = false; ///< The open result is the example's, or the user has let it go
    std::function<void()> after_saving_;

    QAction* open_ = nullptr;
    QAction* example_ = nullptr;
    QAction* save_ = nullptr;
    QMenu* export_ = nullptr;
    QAction* figures_ = nullptr;
    QAction* search_ = nullptr;
    QAction* stop_ = nullptr;
    QLabel* error_;
    QTabWidget* tabs_;
    SetupPanel* setup_ = nullptr;
    ResultsPanel* results_;
    ProgressPanel* progress_;
};

} // namespace peptail::ui
