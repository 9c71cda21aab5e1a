#include "ui/main_window.h"

#include "core/io/file_kind.h"
#include "core/io/spectrum_reader.h"
#include "core/pipeline/example.h"
#include "core/support/errors.h"
#include "ui/file_dialogs.h"
#include "ui/panels/plots_panel.h"
#include "ui/panels/progress_panel.h"
#include "ui/panels/results_panel.h"
#include "ui/panels/setup_panel.h"
#include "ui/text.h"

#include <QCloseEvent>
#include <QCoreApplication>
#include <QFileInfo>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QStatusBar>
#include <QStyle>
#include <QTabWidget>
#include <QToolBar>
#include <QVBoxLayout>

#include <algorithm>
#include <utility>

namespace peptail::ui {

MainWindow::MainWindow(QWidget* parent)
    : QMainWindow(parent), error_(new QLabel), tabs_(new QTabWidget), results_(new ResultsPanel),
      progress_(new ProgressPanel) {
    make_actions();
    setup_ = new SetupPanel(search_, example_);
    tabs_->addTab(setup_, tr("Set-up"));
    tabs_->addTab(results_, tr("Results"));
    tabs_->setDocumentMode(true);
    error_->setObjectName("error");
    error_->setTextFormat(Qt::PlainText);
    error_->setWordWrap(true);
    error_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    error_->setStyleSheet("background: #fdecea; color: #8c1d18; padding: 8px");
    error_->hide();
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->addWidget(error_);
    layout->addWidget(tabs_, 1);
    statusBar()->addPermanentWidget(progress_);
    setAcceptDrops(true);
    resize(1360, 860);

    connect(setup_, &SetupPanel::changed, this, &MainWindow::update_actions);
    connect(&document_, &Document::busy_changed, this, [this](bool busy) {
        progress_->set_busy(busy);
        error_->setVisible(!busy && !error_->isHidden());
        statusBar()->clearMessage();
        update_actions();
    });
    connect(&document_, &Document::progressed, progress_, &ProgressPanel::show_progress);
    connect(&document_, &Document::result_changed, this, &MainWindow::show_result);
    connect(&document_, &Document::failed, this, &MainWindow::show_error);
    connect(&document_, &Document::stopped, this, [this] { statusBar()->showMessage(tr("Stopped.")); });
    connect(&document_, &Document::exported, this,
            [this](const QString& path) { statusBar()->showMessage(tr("Saved %1").arg(path)); });
    connect(&document_, &Document::saved, this, [this] {
        statusBar()->showMessage(tr("Saved %1").arg(document_.saved_path()));
        update_actions();
        if (const auto next = std::exchange(after_saving_, {})) {
            next();
        }
    });
    update_actions();
}

void MainWindow::make_actions() {
    const auto add = [this](QMenu* menu, const char* name, const QString& text, const QKeySequence& key, auto work) {
        auto* action = menu->addAction(text, key, this, work);
        action->setObjectName(name);
        return action;
    };
    auto* file = menuBar()->addMenu(tr("&File"));
    open_ = add(file, "open", tr("&Open files…"), QKeySequence::Open, [this] {
        choose_files(this, tr("Open spectra, proteins or results"),
                     tr("Spectra, proteins and results (*.mzML *.mgf *.ms2 *.fasta *.fa *.faa *.gz *.peptail)"),
                     [this](const QStringList& paths) { open_files(paths); });
    });
    example_ = add(file, "example", tr("Search the &example"), {}, [this] { search_example(); });
    save_ = add(file, "save", tr("&Save results…"), QKeySequence::Save, [this] { save_then({}); });
    export_ = file->addMenu(tr("E&xport"));
    for (const auto& format : export_formats()) {
        add(export_, format.name.c_str(), to_qt(format.title) + "…", {}, [this, &format] {
            choose_target(this, to_qt(format.title), QFileInfo(to_qt(format.file_name)).completeSuffix(),
                          [this, &format](const QString& path) { document_.export_as(format, path); });
        });
    }
    figures_ = add(file, "figures", tr("Save &figures…"), {}, [this] {
        choose_folder(this, tr("Save the three plots in"), [this](const QString& folder) { save_figures(folder); });
    });
    file->addSeparator();
    add(file, "quit", tr("&Quit"), QKeySequence(Qt::CTRL | Qt::Key_Q), [this] { close(); });
    auto* run = menuBar()->addMenu(tr("&Search"));
    search_ = add(run, "search", tr("&Search"), QKeySequence(Qt::CTRL | Qt::Key_Return), [this] { search(); });
    stop_ = add(run, "stop", tr("S&top"), Qt::Key_Escape, [this] { document_.stop(); });

    auto* bar = addToolBar(tr("Toolbar"));
    bar->setMovable(false);
    bar->setIconSize({18, 18});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    for (const auto& [action, icon] :
         {std::pair(open_, QStyle::SP_DialogOpenButton), std::pair(save_, QStyle::SP_DialogSaveButton),
          std::pair(search_, QStyle::SP_MediaPlay), std::pair(stop_, QStyle::SP_MediaStop)}) {
        action->setIcon(style()->standardIcon(icon));
        bar->addAction(action);
    }
}

void MainWindow::update_actions() {
    const bool idle = !document_.busy();
    const bool has_result = document_.file() != nullptr;
    open_->setEnabled(idle);
    example_->setEnabled(idle);
    search_->setEnabled(idle && setup_->is_ready());
    stop_->setEnabled(!idle);
    save_->setEnabled(idle && has_result);
    export_->setEnabled(idle && has_result);
    figures_->setEnabled(has_result);
    tabs_->setTabEnabled(tabs_->indexOf(results_), has_result);
    const auto name =
        document_.saved_path().isEmpty() ? tr("Unsaved results") : QFileInfo(document_.saved_path()).fileName();
    setWindowTitle(has_result ? tr("%1 – Peptail").arg(name) : tr("Peptail"));
}

void MainWindow::open_files(const QStringList& paths) {
    error_->hide();
    for (const auto& path : paths) {
        const auto kind = kind_of_file(to_path(path));
        if (kind == FileKind::results || path.endsWith(".peptail", Qt::CaseInsensitive)) {
            guard_unsaved([this, path] { document_.open(path); });
            return;
        }
        tabs_->setCurrentWidget(setup_);
        if (kind == FileKind::fasta) {
            setup_->add_fasta(path);
            continue;
        }
        try {
            open_spectra(to_path(path)); // For its account of what is wrong with the file
            setup_->add_spectra(path);
        } catch (const FileError& error) {
            show_error(QString::fromUtf8(error.what()));
        }
    }
}

void MainWindow::search_example() {
    guard_unsaved([this] {
        try {
            setup_->set_request(example_request(to_path(QCoreApplication::applicationDirPath())));
            searching_example_ = true;
            document_.search(setup_->request());
        } catch (const FileError& error) {
            show_error(QString::fromUtf8(error.what()));
        }
    });
}

bool MainWindow::search() {
    if (!setup_->is_ready()) {
        return false;
    }
    guard_unsaved([this] {
        searching_example_ = false;
        document_.search(setup_->request());
    });
    return true;
}

void MainWindow::show_result() {
    disposable_ = searching_example_;
    results_->set_file(document_.file());
    update_actions();
    tabs_->setCurrentWidget(results_);
    statusBar()->showMessage(tr("In a plot: hover for values, scroll to zoom, drag to move, double-click to reset."));
}

void MainWindow::show_error(const QString& message) {
    after_saving_ = {};
    error_->setText(message);
    error_->show();
    Q_EMIT error_shown(message);
}

void MainWindow::save_then(const std::function<void()>& next) {
    choose_target(this, tr("Peptail results"), "peptail", [this, next](const QString& path) {
        after_saving_ = next;
        document_.save_as(path);
    });
}

void MainWindow::save_figures(const QString& folder) {
    try {
        results_->plots().save_figures(to_path(folder));
        statusBar()->showMessage(tr("Saved the figures in %1").arg(folder));
    } catch (const FileError& error) {
        show_error(QString::fromUtf8(error.what()));
    }
}

bool MainWindow::has_unsaved_work() const {
    return document_.file() && document_.saved_path().isEmpty() && !disposable_;
}

void MainWindow::guard_unsaved(const std::function<void()>& next) {
    if (!has_unsaved_work()) {
        next();
        return;
    }
    auto* question = new QMessageBox(QMessageBox::Question, tr("Peptail"), tr("Save the results of the last search?"),
                                     QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, this);
    question->setAttribute(Qt::WA_DeleteOnClose);
    // Queued, so that the question has closed before the next step, which may close the window.
    connect(
        question, &QMessageBox::finished, this,
        [this, next](int answer) {
            if (answer == QMessageBox::Save) {
                save_then(next);
            } else if (answer == QMessageBox::Discard) {
                disposable_ = true;
                next();
            }
        },
        Qt::QueuedConnection);
    question->open();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (has_unsaved_work()) {
        event->ignore();
        guard_unsaved([this] { close(); });
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!document_.busy() && std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile)) {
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
