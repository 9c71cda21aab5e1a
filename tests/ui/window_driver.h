#pragma once

#include "tests/support.h"
#include "ui/calibration/calibration_panel.h"
#include "ui/main_window.h"
#include "ui/models/table_view.h"
#include "ui/plots/chart.h"
#include "ui/results/results_panel.h"

#include <QAbstractItemModelTester>
#include <QAbstractSpinBox>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>

namespace peptail::test {

/// Works a main window by mouse and key.
class WindowDriver {
protected:
    /// The window then keeps its settings and unsaved results in `folder`.
    void use_own_folders() const {
        qputenv("XDG_CONFIG_HOME", path("config").toUtf8());
        qputenv("XDG_DATA_HOME", path("data").toUtf8());
        qputenv("XDG_CACHE_HOME", path("cache").toUtf8());
        QApplication::setOrganizationName("Peptail");
        QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, path("config"));
    }

    void start_afresh() {
        QSettings().clear();
        QSettings().setValue("language", "en");
        open_window();
    }

    /// It has 110 spectra, of which 22 hold a second peptide.
    void open_fixture() const {
        std::filesystem::remove(folder / "old.peptail");
        std::filesystem::copy_file(source_folder() / "tests/fixtures/version-1.peptail", folder / "old.peptail");
        drop({path("old.peptail")});
        settle();
        QVERIFY(chart("spectrum").isVisible() && chart("spectrum").has_data() && chart("histogram").has_data());
    }

    void open_window() {
        window.reset();
        window = std::make_unique<ui::MainWindow>();
        window->resize(1280, 720);
        window->show();
        QVERIFY(QTest::qWaitForWindowActive(window.get()));
        for (auto* view : window->findChildren<ui::TableView*>()) {
            new QAbstractItemModelTester(view->model(), view);
        }
    }

    /// Outside the Calibration tab, which has names and tests of its own.
    template <class Widget>
    Widget* find(const QString& name = {}) const {
        const auto others = window->findChild<ui::CalibrationPanel*>()->findChildren<Widget*>(name);
        auto found = window->findChildren<Widget*>(name);
        found.removeIf([&](Widget* one) { return others.contains(one); });
        return found.value(0);
    }
    ui::Chart& chart(const char* name) const { return *find<ui::Chart>(name); }
    ui::TableView& table(const char* name) const { return *find<ui::TableView>(QString(name) + "-table"); }
    int rows(const char* name) const { return table(name).model()->rowCount(); }
    QString cell(const char* name, int row, int column) const {
        return table(name).model()->index(row, column).data().toString();
    }
    QString path(const char* name) const { return (folder / name).c_str(); }
    QString label(const char* name) const { return find<QLabel>(name)->text(); }
    const SearchResult& result() const { return window->document().file()->outline(); }
    const ui::HitSelection& selection() const { return window->results().inspection().selection(); }

    void click(const char* button) const {
        QTest::qWait(1); // For a button that has only just appeared to get its size
        QTest::mouseClick(find<QAbstractButton>(button), Qt::LeftButton, {}, {8, 10});
    }
    QPoint place_of(const char* name, int row) const {
        return table(name).visualRect(table(name).model()->index(row, 1)).center();
    }
    void click_row(const char* name, int row, Qt::KeyboardModifiers modifiers = {}) const {
        QTest::mouseClick(table(name).viewport(), Qt::LeftButton, modifiers, place_of(name, row));
        settle();
    }
    void click_tab(const char* tabs, const QString& title) const {
        auto* bar = find<QTabWidget>(tabs)->tabBar();
        int tab = 0;
        while (tab < bar->count() && !bar->tabText(tab).startsWith(title)) {
            ++tab;
        }
        QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(tab).center());
        QCOMPARE(bar->currentIndex(), tab);
        QApplication::processEvents();
    }
    /// To whatever has the focus.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const {
        if (!window->isActiveWindow()) {
            window->activateWindow();
            QVERIFY(QTest::qWaitForWindowActive(window.get()));
        }
        QTest::keyClick(window->windowHandle(), key, modifiers);
        settle();
    }
    static void move(QWidget& widget, QPoint to, Qt::MouseButtons held = {}, Qt::KeyboardModifiers modifiers = {}) {
        QMouseEvent event(QEvent::MouseMove, to, widget.mapToGlobal(to), Qt::NoButton, held, modifiers);
        QApplication::sendEvent(&widget, &event);
    }
    static void drag(QWidget& widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {}) {
        QTest::mousePress(&widget, Qt::LeftButton, modifiers, from);
        move(widget, to, Qt::LeftButton, modifiers);
        QTest::mouseRelease(&widget, Qt::LeftButton, modifiers, to);
    }
    /// The entry with this object name or text.
    static void choose(QMenu* menu, const QString& name) {
        menu->popup({100, 100});
        auto actions = menu->actions();
        actions.removeIf([&](const QAction* one) { return one->objectName() != name && one->text() != name; });
        QCOMPARE(actions.size(), 1);
        auto* action = actions[0];
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
    }

    void drop(const QStringList& files) const {
        QList<QUrl> urls;
        std::ranges::transform(files, std::back_inserter(urls), &QUrl::fromLocalFile);
        QMimeData data;
        data.setUrls(urls);
        QDragEnterEvent enter(QPoint(9, 9), Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(window.get(), &enter);
        QDropEvent event({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(window.get(), &event);
    }

    template <class Dialog>
    void answer(const QString& text, const QString& field = {}) const {
        QTRY_VERIFY(find<Dialog>() != nullptr);
        auto* edit = find<Dialog>()->template findChild<QLineEdit*>(field);
        edit->setText(text);
        QTest::keyClick(edit, Qt::Key_Return);
        QTRY_VERIFY(find<Dialog>() == nullptr);
    }
    void answer_file_dialog(const QString& file) const { answer<QFileDialog>(file, "fileNameEdit"); }
    void answer_question(QMessageBox::StandardButton button) const {
        QTRY_VERIFY(find<QMessageBox>() != nullptr);
        QTest::mouseClick(find<QMessageBox>()->button(button), Qt::LeftButton);
        QTRY_VERIFY(find<QMessageBox>() == nullptr);
    }

    /// Goes through the export dialog, as far as the choice of a file.
    void begin_export(const QString& format, const char* rows = "as-shown") const {
        press(Qt::Key_S, Qt::ControlModifier | Qt::ShiftModifier);
        QTRY_VERIFY(find<QListWidget>("export-formats") != nullptr);
        auto* formats = find<QListWidget>("export-formats");
        QTest::keyClicks(formats, format);
        QVERIFY(formats->currentItem()->text().startsWith(format));
        click(rows);
        QTest::keyClick(formats, Qt::Key_Return);
        QTRY_VERIFY(find<QFileDialog>() != nullptr);
    }
    void choose_preset(const QString& name) const {
        auto* box = find<QComboBox>("preset");
        for (int step = 0; step < box->count() && box->currentData() != name; ++step) {
            QTest::keyClick(box, Qt::Key_Down);
        }
        QCOMPARE(box->currentData(), name);
    }
    static void type_number(QAbstractSpinBox* box, const QString& number) {
        box->selectAll();
        QTest::keyClicks(box, number);
    }
    int column_of(const char* name, const QString& title) const {
        const auto& columns = table(name).table().columns();
        return static_cast<int>(std::ranges::find(columns, title, &ui::Column::name) - columns.begin());
    }

    static void wait_until(const std::function<bool()>& done) { QVERIFY(QTest::qWaitFor(done, 120'000)); }
    void settle() const {
        wait_until([this] {
            const auto& document = window->document();
            return !document.busy() && !document.is_grouping() && !window->results().inspection().busy();
        });
    }

    Folder folder;
    std::vector<std::string> peptides = write_small_run(folder, 30);
    std::unique_ptr<ui::MainWindow> window;
};

} // namespace peptail::test
