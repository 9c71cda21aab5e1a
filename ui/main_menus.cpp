#include "ui/help/manual_window.h"
#include "ui/lessons/learn_panel.h"
#include "ui/main_window.h"
#include "ui/models/table_view.h"
#include "ui/plots/figure_files.h"
#include "ui/plots/figure_size.h"
#include "ui/quantities/quantities_panel.h"
#include "ui/results/hits_panel.h"
#include "ui/results/overview_panel.h"
#include "ui/results/results_panel.h"
#include "ui/results/spectrum_panel.h"
#include "ui/results/tables_panel.h"
#include "ui/setup/file_list_panel.h"
#include "ui/support/file_dialogs.h"
#include "ui/support/language.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QActionGroup>
#include <QComboBox>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QTabWidget>
#include <QToolBar>

#include <utility>

namespace peptail::ui {
namespace {

QAction* add_action(QMenu* menu, const QString& name, const QString& text, const QKeySequence& key,
                    const std::function<void()>& work) {
    auto* action = named_action(menu, name, text, key, work);
    menu->addAction(action);
    return action;
}

} // namespace

void MainWindow::make_file_menu() {
    auto* menu = menuBar()->addMenu(tr("&File"));
    open_ = add_action(menu, "open", tr("&Open files…"), QKeySequence::Open, [this] {
        choose_files(this, tr("Open spectra, proteins, settings or results"),
                     tr("Spectra, proteins, settings and results (%1 %2 *.toml *.peptail)")
                         .arg(FileListPanel::patterns(FileListPanel::Kind::spectra),
                              FileListPanel::patterns(FileListPanel::Kind::proteins)),
                     [this](const QStringList& paths) { open_files(paths); });
    });
    add_action(menu, "open-folder", tr("Open a folder of &DTA files…"), {}, [this] {
        choose_folder(this, tr("Open a folder of DTA files"), [this](const QString& folder) { open_files({folder}); });
    });
    auto* recent = menu->addMenu(tr("Open &recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const auto& path : recent_results()) {
            recent->addAction(QDir::toNativeSeparators(path).replace('&', "&&"), this,
                              [this, path] { open_result(path); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
    menu->addSeparator();
    save_ = add_action(menu, "save", tr("&Save results as…"), QKeySequence::Save, [this] { save_then({}); });
    export_ =
        add_action(menu, "export", tr("E&xport…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, [this] { ask_for_export(); });
    need_result_and_rest_ << save_ << export_;
    for (const bool of_run : {false, true}) {
        auto* plots =
            menu->addMenu(of_run ? tr("Save the o&verview's plots") : tr("Save the &plots of the selected hits"));
        for (const QString suffix : figure_suffixes) {
            add_action(plots, (of_run ? "run-plots-" : "hit-plots-") + suffix,
                       tr("Each as %1…").arg(figure_format_title(suffix)), {},
                       [=, this] { save_plots(of_run, suffix); });
        }
        need_result_and_rest_ << plots->menuAction();
    }
    menu->addMenu(make_figure_size_menu(menu));
    menu->addSeparator();
    add_action(menu, "quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] { close(); });
}

void MainWindow::make_edit_menu() {
    auto* menu = menuBar()->addMenu(tr("&Edit"));
    auto* undo = document_.undo_stack().createUndoAction(menu, tr("&Undo"));
    auto* redo = document_.undo_stack().createRedoAction(menu, tr("&Redo"));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    menu->addActions({undo, redo});
    menu->addSeparator();
    menu->addActions(results_->hits().review_actions());
    menu->addSeparator();
    need_result_ << add_action(menu, "find", tr("&Filter the tables"), QKeySequence::Find, [this] {
        tabs_->setCurrentWidget(results_);
        results_->tables().focus_filter();
    });
    need_result_ << add_action(menu, "try", tr("&Try a peptide"), Qt::CTRL | Qt::Key_T, [this] {
        tabs_->setCurrentWidget(results_);
        results_->spectrum().focus_peptide();
    });
}

void MainWindow::make_search_menu() {
    auto* menu = menuBar()->addMenu(tr("&Search", "the menu"));
    search_ = add_action(menu, "search", tr("&Search"), Qt::CTRL | Qt::Key_Return, [this] { search(); });
    enqueue_ = add_action(menu, "enqueue", tr("Add to the &queue"), Qt::CTRL | Qt::SHIFT | Qt::Key_Return,
                          [this] { enqueue(); });
    example_ =
        add_action(menu, "example", tr("Search the &example"), Qt::CTRL | Qt::Key_E, [this] { search_example(); });
    stop_ = add_action(menu, "stop", tr("S&top"), Qt::Key_Escape, [this] {
        document_.stop();
        figure_export_.stop();
    });
}

void MainWindow::fill_view_menu(QMenu* menu) {
    auto* themes = menu->addMenu(tr("&Theme"));
    auto* choice = new QActionGroup(themes);
    const auto stored = QSettings().value("theme", "system").toString();
    apply_theme(Theme::system);
    for (const auto& [theme, name, text] :
         {std::tuple(Theme::system, "system", tr("As the &system")), std::tuple(Theme::light, "light", tr("&Light")),
          std::tuple(Theme::dark, "dark", tr("&Dark"))}) {
        auto* action = choice->addAction(add_action(themes, name, text, {}, [wanted = theme, key = name] {
            apply_theme(wanted);
            QSettings().setValue("theme", key);
        }));
        action->setCheckable(true);
        if (stored == name) {
            action->setChecked(true);
            apply_theme(theme);
        }
    }
    menu->addSeparator();
    for (const auto& [direction, text, key] :
         {std::tuple(1, tr("&Next spectrum"), Qt::Key_Down), std::tuple(-1, tr("&Previous spectrum"), Qt::Key_Up)}) {
        need_result_ << add_action(
            menu, direction > 0 ? "next" : "previous", text, Qt::ALT | key, [this, by = direction] {
                auto& view = results_->tables().psms();
                if (const auto next = view.table().index(view.currentIndex().row() + by, 0); next.isValid()) {
                    view.selectionModel()->setCurrentIndex(next, QItemSelectionModel::ClearAndSelect |
                                                                     QItemSelectionModel::Rows);
                }
            });
    }
    menu->addSeparator();
    for (int tab = 0; tab < tabs_->count(); ++tab) {
        auto* action =
            add_action(menu, QString("tab-%1").arg(tab + 1), tabs_->tabText(tab),
                       QKeySequence(QString("Ctrl+%1").arg(tab + 1)), [this, tab] { tabs_->setCurrentIndex(tab); });
        if (tabs_->widget(tab) == results_ || tabs_->widget(tab) == overview_ || tabs_->widget(tab) == quantities_) {
            need_result_ << action;
        }
    }
}

void MainWindow::make_language_menu() {
    auto* menu = menuBar()->addMenu(tr("&Language"));
    auto* choice = new QActionGroup(menu);
    auto choices = languages();
    choices.insert(choices.begin(), {"system", tr("As the &system")});
    const auto stored = QSettings().value(language_key).toString();
    for (const auto& language : choices) {
        auto* action = add_action(menu, "language-" + language.code, language.name, {}, [this, code = language.code] {
            QSettings().setValue(language_key, code);
            language_timer_.start(0); // Not now, since this menu is replaced too
        });
        choice->addAction(action)->setCheckable(true);
        action->setChecked(choice->checkedAction() == nullptr || language.code == stored);
    }
    menu->addSeparator();
    menu->addAction(tr("The translations are model-made"))->setEnabled(false);
}

void MainWindow::make_help_menu() {
    auto* menu = menuBar()->addMenu(tr("&Help"));
    const auto tell = [this](const QString& title, const QString& html) {
        auto* box = new QMessageBox(QMessageBox::NoIcon, title, html, QMessageBox::Close, this);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
    };
    add_action(menu, "manual", tr("Ma&nual"), QKeySequence::HelpContents,
               [this] { show_manual(this, "first-search"); });
    add_action(menu, "glossary", tr("&Glossary"), {}, [this] { show_manual(this, "glossary"); });
    learn_ = add_action(menu, "learn", tr("Open the &lessons"), {}, [this] { tabs_->setCurrentWidget(lessons_); });
    add_action(menu, "keys", tr("&Mouse and keys"), {}, [tell] {
        const auto line = [](const QString& keys, const QString& effect) {
            return "<tr><td><b>" + keys + "</b>&nbsp;&nbsp;</td><td>" + effect + "</td></tr>";
        };
        tell(tr("Mouse and keys"),
             "<h4>" + tr("In a plot") + "</h4><table>" + line(tr("Wheel, + and −"), tr("Zoom")) +
                 line(tr("Shift and drag"), tr("Zoom to a range")) + line(tr("Drag, Shift and ← →"), tr("Move")) +
                 line(tr("Double click, Home"), tr("Reset the zoom")) +
                 line(tr("← →"), tr("Step through the points, or move the threshold")) +
                 line(tr("Click, Enter"), tr("Go to the point's spectrum")) +
                 line(tr("Right click, Menu key"), tr("Copy or save")) + "</table><h4>" + tr("In a table") +
                 "</h4><table>" + line(tr("A, R, C, N"), tr("Accept, reject, clear the verdict, write a note")) +
                 line(tr("Space"), tr("Tick a hit, to show it with others")) +
                 line(tr("Double click, Enter"), tr("List a protein's peptides, or a peptide's spectra")) +
                 line(tr("Ctrl+C"), tr("Copy the selected rows")) +
                 line(tr("Right click, Menu key"), tr("Choose columns, or sort")) + "</table>");
    });
    add_action(menu, "about", tr("&About Peptail"), {}, [tell] {
        tell(tr("About Peptail"),
             tr("<h3>Peptail %1</h3><p>Identifies peptides in tandem mass spectra, and shows why each E-value can be "
                "believed.</p>"
                "<p>Free software under the GNU GPL, version 3 or later. Built with Qt and QCustomPlot.</p>")
                     .arg(PEPTAIL_VERSION) +
                 "<p>" + tr("A language model made the translations, and no person has checked them.") + "</p>");
    });
}

QWidget* MainWindow::make_tool_bar() {
    auto* bar = new QToolBar(tr("Toolbar"));
    bar->setIconSize({16, 16});
    bar->layout()->setContentsMargins(0, 0, 6, 0);
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    for (const auto& [action, symbol] : {std::pair(open_, Symbol::open), std::pair(export_, Symbol::save),
                                         std::pair(search_, Symbol::run), std::pair(stop_, Symbol::stop)}) {
        action->setIcon(icon(symbol));
        bar->addAction(action);
    }
    fdr_ = named(new QComboBox, "fdr", tr("False discovery rate"));
    fdr_->setToolTip(tr("False discovery rate: the share of the accepted hits that are expected to be wrong"));
    for (const double rate : {0.001, 0.01, 0.05, 0.1}) {
        fdr_->addItem(tr("FDR %1").arg(percent(rate)), rate);
    }
    fdr_->addItem(tr("Any FDR"), 1.0);
    fdr_->setCurrentIndex(fdr_->findData(document_.fdr()));
    connect(fdr_, &QComboBox::currentIndexChanged, this, [this] { document_.set_fdr(fdr_->currentData().toDouble()); });
    bar->addSeparator();
    bar->addWidget(fdr_);
    return bar;
}

} // namespace peptail::ui
