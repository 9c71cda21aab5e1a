#pragma once

#include "ui/document.h"
#include "ui/figures/figure_export.h"

#include <QMainWindow>

class QComboBox;
class QLabel;
class QTabWidget;

namespace peptail::ui {

class LearnPanel;
class OverviewPanel;
class ProgressPanel;
class ResultsPanel;
class SetupPanel;

/// Its menus and its remembered layout are in main_menus.cpp.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);
    ~MainWindow() override;

    /// Opens a results file, and puts spectra, FASTA and settings files into the set-up. Each is known by its content.
    void open_files(const QStringList& paths);
    void search_example();
    /// Starts the search that is set up. False if it lacks a file or has a bad setting.
    bool search();

    const Document& document() const { return document_; }
    ResultsPanel& results() const { return *results_; }

Q_SIGNALS:
    void error_shown(const QString& message);

private:
    QAction* add_action(QMenu* menu, const QString& name, const QString& text, const QKeySequence& key,
                        const std::function<void()>& work);
    void make_file_menu();
    void make_edit_menu();
    void make_search_menu();
    void fill_view_menu(QMenu* menu);
    void make_help_menu();
    QWidget* make_tool_bar();
    void save_layout() const;
    void restore_layout();

    void make_tabs();
    void follow_document();
    void update_actions();
    void show_result();
    void show_error(const QString& message);
    void open_result(const QString& path);
    void save_then(const std::function<void()>& next);
    void save_plots(bool of_run, const QString& suffix);
    /// Calls `next` at once, unless an unsaved result would be lost; then it asks first.
    void guard_unsaved(const std::function<void()>& next);
    bool has_unsaved_work() const;

    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

    Document document_;
    FigureExport figure_export_;
    bool searching_example_ = false;
    bool is_example_ = false;
    bool let_go_ = false;        ///< The user has agreed to lose the open result as it now is
    bool may_interrupt_ = false; ///< The user has agreed to end running searches
    std::function<void()> after_saving_;

    QAction* open_ = nullptr;
    QAction* example_ = nullptr;
    QAction* search_ = nullptr;
    QAction* enqueue_ = nullptr;
    QAction* stop_ = nullptr;
    QAction* learn_ = nullptr;
    QAction* save_ = nullptr;
    QList<QAction*> need_result_;
    QList<QAction*> need_result_and_rest_; ///< No job may be running.
    QComboBox* fdr_ = nullptr;
    QLabel* error_;
    QWidget* error_bar_ = nullptr;
    QTabWidget* tabs_;
    ResultsPanel* results_;
    OverviewPanel* overview_;
    LearnPanel* lessons_;
    SetupPanel* setup_ = nullptr;
    ProgressPanel* progress_;
};

} // namespace peptail::ui
