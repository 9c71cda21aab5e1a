#include "tests/support.h"
#include "ui/main_window.h"
#include "ui/panels/results_panel.h"
#include "ui/plots/goodness_plot.h"
#include "ui/plots/histogram_plot.h"
#include "ui/plots/spectrum_plot.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QSignalSpy>
#include <QTableView>

using namespace peptail;
using namespace peptail::test;
using namespace peptail::ui;

class WindowTest : public QObject {
    Q_OBJECT

    Folder folder_;
    std::vector<std::string> peptides_ = write_small_run(folder_, 120);
    std::unique_ptr<MainWindow> window_;

    template <class Widget>
    Widget* find(const char* name = nullptr) const {
        return window_->findChild<Widget*>(name);
    }
    QString path(const char* name) const { return (folder_ / name).c_str(); }
    QString cell(const char* table, int row, int column) const {
        return find<QTableView>(table)->model()->index(row, column).data().toString();
    }
    int rows() const { return find<QTableView>("spectra-table")->model()->rowCount(); }

    void click_row(const char* table, int row) const {
        auto* view = find<QTableView>(table);
        QTest::mouseClick(view->viewport(), Qt::LeftButton, {},
                          view->visualRect(view->model()->index(row, 1)).center());
    }

    void answer_file_dialog(const QString& file) const {
        QTRY_VERIFY(find<QFileDialog>() != nullptr);
        auto* name = find<QFileDialog>()->findChild<QLineEdit*>("fileNameEdit");
        name->setText(file);
        QTest::keyClick(name, Qt::Key_Return);
        QTRY_VERIFY(find<QFileDialog>() == nullptr);
    }

    void answer_question(QMessageBox::StandardButton answer) const {
        QTRY_VERIFY(find<QMessageBox>() != nullptr);
        QTest::mouseClick(find<QMessageBox>()->button(answer), Qt::LeftButton);
        QTRY_VERIFY(find<QMessageBox>() == nullptr);
    }

    void drop(const QStringList& files) const {
        QList<QUrl> urls;
        std::ranges::transform(files, std::back_inserter(urls), &QUrl::fromLocalFile);
        QMimeData data;
        data.setUrls(urls);
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(window_.get(), &enter);
        QDropEvent event({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(window_.get(), &event);
    }

    void wait_for_plots() const {
        QTRY_VERIFY_WITH_TIMEOUT(window_->document().file() && !window_->document().busy() &&
                                     !window_->results().inspection().busy(),
                                 60'000);
        QVERIFY(find<SpectrumPlot>()->isVisible() && find<SpectrumPlot>()->has_data());
        QVERIFY(find<HistogramPlot>()->isVisible() && find<HistogramPlot>()->has_data());
    }

    void search_small_run() const {
        drop({path("spectra.mgf"), path("proteins.fasta")});
        QTest::mouseClick(find<QPushButton>("search"), Qt::LeftButton);
        wait_for_plots();
    }

private Q_SLOTS:
    void init() {
        window_ = std::make_unique<MainWindow>();
        window_->show();
        QVERIFY(QTest::qWaitForWindowExposed(window_.get()));
        for (const char* table : {"spectra-table", "hits-table"}) {
            new QAbstractItemModelTester(find<QTableView>(table)->model(), window_.get());
        }
    }

    void cleanup() { window_.reset(); }

    void goes_from_choosing_files_to_the_three_plots() {
        auto* search = find<QPushButton>("search");
        for (const auto& [list, file] : {std::pair("spectra", "spectra.mgf"), std::pair("fasta", "proteins.fasta")}) {
            QVERIFY(!search->isEnabled());
            QTest::mouseClick(find<QWidget>(list)->findChild<QPushButton*>("add"), Qt::LeftButton);
            answer_file_dialog(path(file));
        }
        QTest::keyClicks(find<QComboBox>("preset"), "ion");
        QSignalSpy progress(&window_->document(), &Document::progressed);
        QTest::mouseClick(search, Qt::LeftButton);
        wait_for_plots();
        QVERIFY(progress.size() >= 4);
        QCOMPARE(window_->document().file()->result().settings.preset, "ion-trap");
        QCOMPARE(rows(), 120);

        click_row("spectra-table", 3);
        wait_for_plots();
        QVERIFY(
            find<SpectrumPlot>()->title().startsWith(cell("spectra-table", 3, 0))); // A spectrum's ID is its peptide.
        QCOMPARE(cell("hits-table", 0, 1), cell("spectra-table", 3, 0));
        QVERIFY(find<HistogramPlot>()->caption().contains("saddlepoint"));
        QVERIFY(find<GoodnessPlot>()->isVisible() && find<GoodnessPlot>()->title().contains("P_M"));
        click_row("hits-table", 1);
        wait_for_plots();
        QVERIFY(find<SpectrumPlot>()->title().contains("E-value " + cell("hits-table", 1, 2)));
    }

    void plots_zoom_reset_and_answer_to_hover() {
        window_->search_example();
        wait_for_plots();
        for (auto* plot : window_->findChildren<Plot*>()) {
            QSignalSpy hovered(plot, &Plot::hovered);
            const auto at = plot->point_position(2);
            QMouseEvent move(QEvent::MouseMove, at, at, Qt::NoButton, {}, {});
            QApplication::sendEvent(plot->canvas(), &move);
            QVERIFY(!hovered.isEmpty() && !hovered.last()[0].toString().isEmpty());
            const auto home = plot->view();
            QWheelEvent wheel(at, at, {}, {0, 360}, {}, {}, Qt::NoScrollPhase, false);
            QApplication::sendEvent(plot->canvas(), &wheel);
            QVERIFY(plot->view().width() < 0.7 * home.width());
            QTest::mouseDClick(plot->canvas(), Qt::LeftButton, {}, at);
            QCOMPARE(plot->view(), home);
        }
    }

    void filters_sorts_and_evaluates_again() {
        search_small_run();
        find<QTableView>("spectra-table")->sortByColumn(0, Qt::DescendingOrder);
        QCOMPARE(cell("spectra-table", 0, 0).toStdString(), std::ranges::max(peptides_));
        QTest::keyClicks(find<QLineEdit>("filter"), QString(peptides_[5].c_str()).toLower());
        QCOMPARE(rows(), 1);
        QTest::keyClicks(find<QComboBox>("method"), "rs");
        wait_for_plots();
        QVERIFY(find<HistogramPlot>()->caption().contains("RAId_DbS"));
        QCOMPARE(cell("hits-table", 0, 1).toStdString(), peptides_[5]);
        QTest::keyClicks(find<QLineEdit>("filter"), "zzz");
        QVERIFY(rows() == 0 && !find<SpectrumPlot>()->has_data());
    }

    void exports_the_raid_report() {
        search_small_run();
        find<QAction>("raid")->trigger();
        answer_file_dialog(path("report"));
        QTRY_VERIFY(read_text(folder_ / "report.tsv").find(peptides_[0]) != std::string::npos);
    }

    void the_fdr_control_changes_the_rows() {
        window_->search_example();
        wait_for_plots();
        const auto& result = window_->document().file()->result();
        for (const auto expected :
             {result.accepted(0.01), result.accepted(0.05), result.accepted(0.1), result.spectra.size()}) {
            QCOMPARE(static_cast<std::size_t>(rows()), expected);
            QTest::keyClick(find<QComboBox>("fdr"), Qt::Key_Down);
        }
    }

    void asks_before_losing_results_and_reopens_them() {
        search_small_run();
        const auto best = find<SpectrumPlot>()->title();
        QVERIFY(!window_->close());
        answer_question(QMessageBox::Cancel);
        QVERIFY(window_->isVisible());
        window_->close();
        answer_question(QMessageBox::Save);
        answer_file_dialog(path("saved"));
        QTRY_VERIFY(!window_->isVisible());

        init();
        find<QAction>("open")->trigger();
        answer_file_dialog(path("saved.peptail"));
        wait_for_plots();
        QCOMPARE(find<SpectrumPlot>()->title(), best);
        QVERIFY(window_->close());
    }

    void stops_a_search() {
        drop({path("spectra.mgf"), path("proteins.fasta")});
        QTest::keyClicks(find<QLineEdit>("specificity"), "none");
        QSignalSpy stopped(&window_->document(), &Document::stopped);
        connect(&window_->document(), &Document::progressed, find<QAction>("stop"), &QAction::trigger);
        QTest::mouseClick(find<QPushButton>("search"), Qt::LeftButton);
        QVERIFY(stopped.wait(30'000));
        QVERIFY(!window_->document().file() && find<QPushButton>("search")->isEnabled());
    }

    void explains_bad_settings_and_bad_files() {
        folder_.write("<b>cut.mgf", "BEGIN IONS\nPEPMASS=500\n");
        drop({path("<b>cut.mgf"), path("proteins.fasta")});
        QTest::keyClicks(find<QLineEdit>("precursor-tol"), "20");
        QVERIFY(!find<QPushButton>("search")->isEnabled() && find<QLabel>("advice")->text().contains("20ppm"));
        QTest::keyClicks(find<QLineEdit>("precursor-tol"), "ppm");
        QTest::mouseClick(find<QPushButton>("search"), Qt::LeftButton);
        QTRY_VERIFY(find<QLabel>("error")->isVisible());
        QVERIFY(find<QLabel>("error")->text().contains("<b>cut.mgf, line 2"));
        QCOMPARE(find<QLabel>("error")->textFormat(), Qt::PlainText);

        find<QWidget>("spectra")->findChild<QListWidget*>()->selectAll();
        QTest::mouseClick(find<QWidget>("spectra")->findChild<QPushButton*>("remove"), Qt::LeftButton);
        QVERIFY(!find<QPushButton>("search")->isEnabled());
    }
};

QTEST_MAIN(WindowTest)
#include "window_test.moc"
