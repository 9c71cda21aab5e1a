#pragma once

#include "core/pipeline/repeated_search.h"
#include "ui/figures/figure_export.h"
#include "ui/state/document.h"
#include "ui/support/term_tips.h"

#include <QMainWindow>
#include <QTimer>

class QComboBox;
class QLabel;
class QTabWidget;

namespace peptail::ui {

class CalibrationPanel;
class LearnPanel;
class OverviewPanel;
class ProgressPanel;
class QuantitiesPanel;
class ResultsPanel;
class SetupPanel;

/// Its menus are in main_menus.cpp; what it saves and exports in main_files.cpp; its tabs, their remembered layout and
/// the change of language in main_layout.cpp.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);
    ~MainWindow() override;

    /// Opens a results file, and puts spectra, FASTA and settings files into the set-up. Each is known by its content.
    void open_files(const QStringList& paths);
    void search_example();
    /// Starts the search that is set up. False if it lacks a file or has a bad setting.
    /// A window that is not shown has shown no folder either, and so writes into none.
    bool search();

    const Document& document() const { return document_; }
    ResultsPanel& results() const { return *results_; }

Q_SIGNALS:
    void error_shown(const QString& message);

private:
    static constexpr auto language_key = "language";

    void make_file_menu();
    void make_edit_menu();
    void make_search_menu();
    void fill_view_menu(QMenu* menu);
    void make_language_menu();
    void make_help_menu();
    QWidget* make_tool_bar();

    /// Makes the menus and the tabs, in the chosen language.
    void build();
    void make_tabs();
    void change_language_when_idle();
    void save_layout() const;
    void restore_layout();

    void follow_document();
    void follow_setup();
    /// Of the document's job or, while there is none, of the queue's.
    void show_running_job();
    void enqueue();
    RepeatedSearch repeated_search() const;
    void refill_setup();
    /// The open search again, closed, and with one more variable modification.
    void set_up_with_modification(const std::string& modification);
    /// Calls `next` at once, unless it would replace results in `folder`; then it asks first.
    void guard_folder(const QString& folder, const std::function<void()>& next);
    void update_actions();
    void show_result();
    void show_error(const QString& message);
    void open_result(const QString& path);
    void recover_result(const QString& path);
    void save_then(const std::function<void()>& next);
    /// What the names of the result's files start with.
    QString suggested_stem() const;
    void ask_for_export();
    /// Calls `next` once the tables have taken in the latest verdicts.
    void when_grouped(const std::function<void()>& next);
    void save_plots(bool of_run, const QString& suffix);
    /// Calls `next` at once, unless an unsaved result would be lost; then it asks first.
    void guard_unsaved(const std::function<void()>& next);
    bool has_unsaved_work() const;

    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

    Document document_;
    FigureExport figure_export_;
    TermTips term_tips_;
    bool searching_example_ = false;
    bool is_example_ = false;
    bool let_go_ = false;        ///< The user has agreed to lose the open result as it now is
    bool may_interrupt_ = false; ///< The user has agreed to end running searches
    std::function<void()> after_saving_;
    QTimer language_timer_;

    QAction* open_ = nullptr;
    QAction* example_ = nullptr;
    QAction* search_ = nullptr;
    QAction* enqueue_ = nullptr;
    QAction* stop_ = nullptr;
    QAction* learn_ = nullptr;
    QAction* save_ = nullptr;
    QAction* export_ = nullptr;
    QList<QAction*> need_result_;
    QList<QAction*> need_result_and_rest_; ///< No job may be running.
    QComboBox* fdr_ = nullptr;
    QLabel* error_ = nullptr;
    QWidget* error_bar_ = nullptr;
    QTabWidget* tabs_ = nullptr;
    ResultsPanel* results_ = nullptr;
    OverviewPanel* overview_ = nullptr;
    QuantitiesPanel* quantities_ = nullptr;
    CalibrationPanel* calibration_ = nullptr;
    LearnPanel* lessons_ = nullptr;
    SetupPanel* setup_ = nullptr;
    ProgressPanel* progress_;
};

} // namespace peptail::ui
