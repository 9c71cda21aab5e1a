#include "ui/calibration/calibration_panel.h"
#include "ui/lessons/learn_panel.h"
#include "ui/main_window.h"
#include "ui/models/table_view.h"
#include "ui/quantities/quantities_panel.h"
#include "ui/results/overview_panel.h"
#include "ui/results/results_panel.h"
#include "ui/results/shifts_panel.h"
#include "ui/results/tables_panel.h"
#include "ui/setup/queue_panel.h"
#include "ui/setup/setup_panel.h"
#include "ui/setup/start_panel.h"
#include "ui/support/language.h"
#include "ui/support/widgets.h"

#include <QApplication>
#include <QHeaderView>
#include <QMenuBar>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStatusBar>
#include <QTabWidget>

namespace peptail::ui {
namespace {

/// A layout of another version is ignored, and what the user stored elsewhere is not.
constexpr auto layout_group = "layout-1";

QString columns_key(const TableView& view) {
    return QString("%1-%2").arg(view.objectName()).arg(view.table().columnCount());
}

/// The other panels refer to the results' selection, so the results go last.
void delete_panels(QTabWidget& tabs, const ResultsPanel* results) {
    tabs.blockSignals(true);
    while (tabs.count() > 1) {
        delete tabs.widget(tabs.widget(0) == results ? 1 : 0);
    }
    delete results;
}

} // namespace

// The panels refer to the document, so they go before it.
MainWindow::~MainWindow() {
    delete_panels(*tabs_, results_);
    document_.disconnect();
}

void MainWindow::build() {
    install_language(QSettings().value(language_key).toString());
    tabs_ = named(new QTabWidget, "tabs");
    results_ = new ResultsPanel(document_);
    overview_ = new OverviewPanel(document_, results_->inspection());
    quantities_ = new QuantitiesPanel(document_);
    calibration_ = new CalibrationPanel(document_);
    lessons_ = new LearnPanel(results_->inspection());
    need_result_.clear();
    need_result_and_rest_.clear();
    make_file_menu();
    make_edit_menu();
    make_search_menu();
    auto* view_menu = menuBar()->addMenu(tr("&View"));
    make_language_menu();
    make_help_menu();
    make_tabs();
    fill_view_menu(view_menu);
    error_ = named(plain_label({}, problem_role), "error");
    error_bar_ = row({{error_, 1}, push_button("dismiss", tr("Dismiss"), this, [this] { error_bar_->hide(); })}, 8);
    error_bar_->setBackgroundRole(QPalette::Base);
    error_bar_->setAutoFillBackground(true);
    error_bar_->hide();
    setCentralWidget(column({error_bar_, {tabs_, 1}}));
    update_actions();
    restore_layout();
}

void MainWindow::make_tabs() {
    tabs_->setCornerWidget(make_tool_bar());
    auto* start = new StartPanel(open_, example_, learn_);
    setup_ = new SetupPanel(search_, enqueue_);
    tabs_->addTab(start, tr("Start"));
    tabs_->addTab(setup_, tr("Set-up"));
    tabs_->addTab(overview_, tr("Overview"));
    tabs_->addTab(results_, tr("Results"));
    tabs_->addTab(quantities_, tr("Quantities"));
    tabs_->addTab(calibration_, tr("Calibration"));
    tabs_->addTab(lessons_, tr("Learn"));
    tabs_->setDocumentMode(true);

    connect(tabs_, &QTabWidget::currentChanged, statusBar(), &QStatusBar::clearMessage);
    connect(start, &StartPanel::result_chosen, this, &MainWindow::open_result);
    connect(start, &StartPanel::abandoned_result_chosen, this, &MainWindow::recover_result);
    follow_setup();
    connect(overview_, &OverviewPanel::spectrum_picked, this, [this](std::size_t spectrum) {
        tabs_->setCurrentWidget(results_);
        results_->tables().go_to_hit({spectrum, 1});
    });
    connect(quantities_, &QuantitiesPanel::hit_wanted, this, [this](HitId hit) {
        tabs_->setCurrentWidget(results_);
        results_->tables().go_to_hit(hit);
    });
    connect(&overview_->shifts(), &ShiftsPanel::spectra_wanted, this, [this](ShiftRange range) {
        tabs_->setCurrentWidget(results_);
        results_->tables().show_shifts(range);
    });
    connect(&overview_->shifts(), &ShiftsPanel::search_wanted, this, &MainWindow::set_up_with_modification);
}

// A widget takes its texts when it is made. So all are made anew, and each takes over from the one that it replaces.
void MainWindow::change_language_when_idle() {
    if (document_.busy() || figure_export_.busy() || setup_->queue().busy() || calibration_->busy() ||
        QApplication::activeModalWidget() != nullptr || QApplication::activePopupWidget() != nullptr) {
        statusBar()->showMessage(tr("The language will change when the running work ends."));
        language_timer_.start(200);
        return;
    }
    save_layout();
    const std::unique_ptr<QWidget> old_widget(takeCentralWidget());
    const auto [tabs, setup, results, overview, calibration, lessons] =
        std::tuple(tabs_, setup_, results_, overview_, calibration_, lessons_);
    delete menuBar();
    build();
    setup_->take_over(*setup);
    if (document_.file()) {
        results_->take_over(*results);
        overview_->start_over();
        copy_controls(*overview, *overview_);
    }
    calibration_->take_over(*calibration);
    copy_controls(*lessons, *lessons_);
    tabs_->setCurrentIndex(tabs->currentIndex());
    delete_panels(*tabs, results);
    for (auto* view : findChildren<TableView*>()) {
        view->widen_to_headers();
    }
    statusBar()->clearMessage();
}

void MainWindow::save_layout() const {
    QSettings settings;
    settings.beginGroup(layout_group);
    settings.setValue("geometry", saveGeometry());
    for (const auto* one : findChildren<QSplitter*>()) {
        if (!one->objectName().isEmpty()) {
            settings.setValue(one->objectName(), one->saveState());
        }
    }
    for (const auto* view : findChildren<TableView*>()) {
        settings.setValue(columns_key(*view), view->horizontalHeader()->saveState());
    }
}

void MainWindow::restore_layout() {
    QSettings settings;
    settings.beginGroup(layout_group);
    if (!isVisible() && !restoreGeometry(settings.value("geometry").toByteArray())) {
        resize(QSize(1440, 900).boundedTo(screen()->availableSize()));
    }
    for (auto* one : findChildren<QSplitter*>()) {
        if (!one->objectName().isEmpty()) {
            one->restoreState(settings.value(one->objectName()).toByteArray());
        }
    }
    for (auto* view : findChildren<TableView*>()) {
        if (auto& header = *view->horizontalHeader();
            header.restoreState(settings.value(columns_key(*view)).toByteArray()) && view->isSortingEnabled()) {
            view->table().sort(header.sortIndicatorSection(), header.sortIndicatorOrder());
        }
    }
}

} // namespace peptail::ui
