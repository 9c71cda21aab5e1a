#include "ui/main_window.h"

#include "core/io/files/file_kind.h"
#include "core/pipeline/example.h"
#include "core/proteins/search_outcome.h"
#include "core/support/errors.h"
#include "ui/progress_panel.h"
#include "ui/quantities/quantities_panel.h"
#include "ui/results/overview_panel.h"
#include "ui/results/results_panel.h"
#include "ui/results/tables_panel.h"
#include "ui/setup/folder_field.h"
#include "ui/setup/queue_panel.h"
#include "ui/setup/setup_panel.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QCloseEvent>
#include <QComboBox>
#include <QMessageBox>
#include <QMimeData>
#include <QStatusBar>
#include <QTabWidget>

#include <algorithm>
#include <utility>

namespace peptail::ui {
namespace {

/// Calls `answered` once the question has closed, since the next step may close the window.
void ask(QWidget* parent, const QString& text, QMessageBox::StandardButtons buttons,
         const std::function<void(int)>& answered) {
    auto* question = new QMessageBox(QMessageBox::Question, "Peptail", text, buttons, parent);
    question->setTextFormat(Qt::PlainText);
    question->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(question, &QMessageBox::finished, parent, answered, Qt::QueuedConnection);
    question->open();
}

} // namespace

MainWindow::MainWindow(QWidget* parent)
    : QMainWindow(parent), document_(nullptr, unsaved_results_folder()), progress_(new ProgressPanel) {
    statusBar()->addPermanentWidget(progress_);
    setAcceptDrops(true);
    setWindowIcon(icon(Symbol::program));
    language_timer_.setSingleShot(true);
    connect(&language_timer_, &QTimer::timeout, this, &MainWindow::change_language_when_idle);
    follow_document();
    build();
}

void MainWindow::follow_document() {
    const auto say = [this](const QString& message) {
        statusBar()->showMessage(message);
        update_actions();
    };
    connect(&document_, &Document::busy_changed, this, [=, this](bool busy) {
        show_running_job();
        if (!busy) {
            setup_->set_busy_folder({});
        }
        error_bar_->setVisible(!busy && !error_bar_->isHidden());
        say({});
    });
    connect(&document_, &Document::search_started, progress_, &ProgressPanel::begin);
    connect(&document_, &Document::progressed, progress_, &ProgressPanel::show_progress);
    connect(&document_, &Document::result_changed, this, &MainWindow::show_result);
    connect(&document_, &Document::reviews_changed, this, [this] { let_go_ = false; });
    connect(&document_, &Document::failed, this, &MainWindow::show_error);
    connect(&document_, &Document::stopped, this, [=] { say(tr("Stopped.")); });
    connect(&document_, &Document::exported, this, [=](const QString& path) { say(tr("Saved %1").arg(path)); });
    connect(&document_, &Document::saved, this, [=, this] {
        add_recent_result(document_.saved_path());
        say(tr("Saved %1. Verdicts and notes go into it as you make them.").arg(document_.saved_path()));
        if (const auto next = std::exchange(after_saving_, {})) {
            next();
        }
    });
    connect(&figure_export_, &FigureExport::progressed, this, say);
    connect(&figure_export_, &FigureExport::failed, this, &MainWindow::show_error);
}

void MainWindow::follow_setup() {
    auto* queue = &setup_->queue();
    connect(setup_, &SetupPanel::changed, this, &MainWindow::update_actions);
    connect(setup_, &SetupPanel::failed, this, &MainWindow::show_error);
    connect(setup_, &SetupPanel::refill_wanted, this, &MainWindow::refill_setup);
    connect(queue, &QueuePanel::result_chosen, this, &MainWindow::open_result);
    connect(queue, &QueuePanel::stopped, this, [this] { statusBar()->showMessage(tr("Stopped.")); });
    connect(queue, &QueuePanel::running_changed, this, [this] {
        if (!document_.busy()) {
            statusBar()->clearMessage();
            show_running_job();
        }
    });
    connect(queue, &QueuePanel::progressed, this, [this](const Progress& progress) {
        if (!document_.busy()) {
            progress_->show_progress(progress);
        }
    });
    // Stop ends the job that the status bar shows, so stopping an export spares the queue.
    connect(stop_, &QAction::triggered, queue, [this, queue] {
        if (document_.busy()) {
            progress_->show_stopping();
        } else if (!figure_export_.busy()) {
            progress_->show_stopping();
            queue->stop();
        }
    });
}

void MainWindow::show_running_job() {
    if (document_.busy()) {
        progress_->begin({});
    } else if (setup_->queue().busy()) {
        progress_->begin(setup_->queue().stages());
    } else {
        progress_->end();
    }
}

void MainWindow::update_actions() {
    const bool idle = !document_.busy();
    const bool has_result = document_.file() != nullptr;
    open_->setEnabled(idle);
    example_->setEnabled(idle);
    search_->setEnabled(idle && setup_->is_ready());
    enqueue_->setEnabled(setup_->is_ready());
    stop_->setEnabled(!idle || figure_export_.busy() || setup_->queue().busy());
    setup_->set_refillable(has_result && !is_example_);
    for (auto* action : need_result_) {
        action->setEnabled(has_result);
    }
    for (auto* action : need_result_and_rest_) {
        action->setEnabled(idle && has_result && !figure_export_.busy());
    }
    fdr_->setEnabled(has_result);
    tabs_->setTabEnabled(tabs_->indexOf(results_), has_result);
    tabs_->setTabEnabled(tabs_->indexOf(overview_), has_result);
    tabs_->setTabEnabled(tabs_->indexOf(quantities_), has_result);
    const auto name = !document_.saved_path().isEmpty() ? QFileInfo(document_.saved_path()).fileName()
                      : is_example_                     ? tr("The example")
                                                        : tr("Unsaved results");
    setWindowTitle(has_result ? name + " – Peptail" : "Peptail");
}

void MainWindow::open_files(const QStringList& paths) {
    error_bar_->hide();
    for (const auto& path : paths) {
        if (kind_of_file(to_path(path)) == FileKind::results || path.endsWith(".peptail", Qt::CaseInsensitive)) {
            open_result(path);
            return;
        }
        tabs_->setCurrentWidget(setup_);
        setup_->add_file(path);
    }
}

void MainWindow::open_result(const QString& path) {
    guard_unsaved([this, path] {
        searching_example_ = false;
        document_.open(path);
    });
}

void MainWindow::recover_result(const QString& path) {
    guard_unsaved([this, path] {
        searching_example_ = false;
        document_.recover(path);
    });
}

void MainWindow::search_example() {
    guard_unsaved([this] {
        try {
            searching_example_ = true;
            document_.search(example_request(to_path(QCoreApplication::applicationDirPath())));
        } catch (const FileError& error) {
            show_error(QString::fromUtf8(error.what()));
        }
    });
}

bool MainWindow::search() {
    if (!setup_->is_ready()) {
        return false;
    }
    const auto folder = isVisible() ? setup_->folder() : QString();
    const auto start = [this, folder, request = setup_->request()] {
        searching_example_ = false;
        document_.search(request, folder);
        setup_->set_busy_folder(folder);
    };
    guard_folder(folder, [this, start] { guard_unsaved(start); });
    return true;
}

void MainWindow::enqueue() {
    tabs_->setCurrentWidget(setup_);
    const auto folder = setup_->folder();
    guard_folder(folder, [this, folder, request = setup_->request()] { setup_->queue().add(request, folder); });
}

void MainWindow::guard_folder(const QString& folder, const std::function<void()>& next) {
    if (folder.isEmpty() || !QFileInfo::exists(FolderField::results_in(folder))) {
        next();
        return;
    }
    const auto question = tr("Replace the results in %1, with any verdicts and notes in them?");
    ask(this, question.arg(QDir::toNativeSeparators(folder)), QMessageBox::Yes | QMessageBox::Cancel,
        [next](int answer) {
            if (answer == QMessageBox::Yes) {
                next();
            }
        });
}

RepeatedSearch MainWindow::repeated_search() const {
    const auto folder = to_path(QFileInfo(document_.saved_path()).absoluteDir().absolutePath());
    return repeat_search(document_.file()->outline(), document_.origin(), folder);
}

void MainWindow::refill_setup() {
    setup_->refill(repeated_search());
}

void MainWindow::set_up_with_modification(const std::string& modification) {
    auto search = repeated_search();
    auto& values = search.request.settings;
    values.erase("mass-shift");
    if (document_.file()->outline().settings.experiment == "open") {
        values.erase("experiment");
    }
    values["variable-mod"] = to_values(document_.file()->outline().settings).at("variable-mod");
    if (std::ranges::count(values["variable-mod"], modification) == 0) {
        values["variable-mod"].push_back(modification);
    }
    setup_->refill(search);
    tabs_->setCurrentWidget(setup_);
}

void MainWindow::show_result() {
    is_example_ = searching_example_;
    let_go_ = false;
    if (!document_.saved_path().isEmpty() && isVisible()) {
        add_recent_result(document_.saved_path());
    }
    results_->start_over();
    overview_->start_over();
    const auto& result = document_.file()->outline();
    fdr_->setCurrentIndex(fdr_->findData(usual_fdr));
    update_actions();
    if (document_.tables()->outcome.grade == SearchOutcome::Grade::worked) {
        tabs_->setCurrentWidget(results_);
        results_->tables().focus_table();
    } else {
        tabs_->setCurrentWidget(overview_);
    }
    const auto skipped = result.spectra_read() - result.spectra.size();
    const auto pointer = !result.warnings.empty() ? tr("There are warnings: see the Overview.")
                         : skipped > 0            ? tr("The Overview says why the rest were skipped.")
                                                  : QString();
    statusBar()->showMessage(
        sentences({tr("Searched %1 of %n spectra.", nullptr, amount(result.spectra_read())).arg(result.spectra.size()),
                   pointer, tr("In a plot: scroll to zoom, double-click to reset, right-click to save.")}));
}

void MainWindow::show_error(const QString& message) {
    after_saving_ = {};
    error_->setText(message);
    error_bar_->show();
    Q_EMIT error_shown(message);
}

bool MainWindow::has_unsaved_work() const {
    const bool in_scratch = document_.file() && document_.saved_path().isEmpty();
    return !let_go_ &&
           (document_.has_unwritten_reviews() || (in_scratch && (!is_example_ || !document_.reviews().empty())));
}

void MainWindow::guard_unsaved(const std::function<void()>& next) {
    if (document_.busy() && !may_interrupt_) {
        show_error(tr("Peptail is still at work. Wait for it, or press Stop."));
    } else if (!has_unsaved_work()) {
        next();
    } else {
        ask(this,
            document_.reviews().empty() ? tr("Save the results of the last search?")
                                        : tr("Save the results, with your verdicts and notes?"),
            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, [this, next](int answer) {
                if (answer == QMessageBox::Save) {
                    save_then(next);
                } else if (answer == QMessageBox::Discard) {
                    let_go_ = true;
                    next();
                } else {
                    may_interrupt_ = false;
                }
            });
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if ((document_.busy() || setup_->queue().busy()) && !may_interrupt_) {
        event->ignore();
        ask(this, tr("A search or a save is still running. Stop it and quit?"), QMessageBox::Yes | QMessageBox::Cancel,
            [this](int answer) {
                may_interrupt_ = answer == QMessageBox::Yes;
                if (may_interrupt_) {
                    close();
                }
            });
    } else if (has_unsaved_work()) {
        event->ignore();
        guard_unsaved([this] { close(); });
    } else {
        save_layout();
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile)) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    QStringList paths;
    for (const auto& url : event->mimeData()->urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    open_files(paths);
}

} // namespace peptail::ui
