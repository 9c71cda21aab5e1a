#include "tests/ui/window_driver.h"
#include "tests/workbook.h"
#include "ui/setup/modification_picker.h"
#include "ui/setup/queue_panel.h"

#include <QClipboard>
#include <QComboBox>
#include <QListWidget>
#include <QProcess>
#include <QScrollBar>
#include <QSignalSpy>
#include <QSplitter>
#include <QTextBrowser>
#include <QToolTip>
#include <QTreeWidget>

using namespace peptail;
using namespace peptail::test;
using namespace peptail::ui;
namespace fs = std::filesystem;

class WindowTest : public QObject, WindowDriver {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { use_own_folders(); }
    void init() { start_afresh(); }
    void cleanup() { window.reset(); }

    void goes_from_own_files_to_a_workbook() {
        click_tab("tabs", "Set-up");
        for (const auto& [list, file] : {std::pair("spectra", "spectra.mgf"), std::pair("fasta", "proteins.fasta")}) {
            QVERIFY(!find<QPushButton>("search")->isEnabled());
            QTest::mouseClick(find<QWidget>(list)->findChild<QPushButton*>("add"), Qt::LeftButton);
            answer_file_dialog(path(file));
        }
        QTRY_COMPARE(find<QWidget>("spectra")->findChild<QTreeWidget*>()->topLevelItem(0)->text(1), "30 MS2 spectra");
        choose_preset("ion-trap");
        const auto shown_folder = find<QLineEdit>("folder")->placeholderText();
        press(Qt::Key_Return, Qt::ControlModifier);
        QCOMPARE(window->document().saved_path(), shown_folder + "/results.peptail");
        QCOMPARE(result().settings.preset, "ion-trap");
        QCOMPARE(rows("spectra"), 30);
        click_row("spectra", 3);
        const auto title = chart("spectrum").figure().title;
        QVERIFY(title.startsWith(table("spectra").table().plain_text(3, column_of("spectra", "Spectrum"))));
        QCOMPARE(cell("hits", 0, 0), cell("spectra", 3, 0));
        QVERIFY(chart("goodness").figure().title.contains("P_M"));
        click_row("spectra", 5);
        press(Qt::Key_R);

        begin_export("Excel");
        QCOMPARE(find<QFileDialog>()->selectedFiles(), QStringList(path("spectra.xlsx")));
        answer_file_dialog(path("table"));
        settle();
        auto listed = sheet_of(folder / "table.xlsx", 3);
        QCOMPARE(rows("peptides"), 29);
        QCOMPARE(listed.size(), 30U);
        for (int row = 0; row < 29; ++row) {
            QCOMPARE(listed[row + 1]["A"].text, table("peptides").table().plain_text(row, 0));
        }
        QCOMPARE(std::ssize(sheet_of(folder / "table.xlsx", 2)), rows("proteins") + 1);
        QCOMPARE(sheet_of(folder / "table.xlsx", 4).size(), 30U);
        QVERIFY(window->close());

        open_window();
        auto* recent = find<QListWidget>("recent");
        recent->setCurrentRow(0);
        QTest::keyClick(recent, Qt::Key_Return);
        settle();
        click_row("spectra", 3);
        QCOMPARE(chart("spectrum").figure().title, title);
        QCOMPARE(rows("peptides"), 29);
        click_tab("tabs", "Set-up");
        click("refill");
        QCOMPARE(find<QComboBox>("preset")->currentData(), "ion-trap");
        QTRY_VERIFY(find<QPushButton>("search")->isEnabled());
    }

    void the_example_leaves_the_form_alone_and_leads_to_a_chimeric_spectrum() {
        drop({path("spectra.mgf")});
        type_number(find<QAbstractSpinBox>("set-missed-cleavages"), "1");
        press(Qt::Key_E, Qt::ControlModifier);
        QCOMPARE(result().runs.size(), 3U);
        QCOMPARE(find<QWidget>("spectra")->findChild<QTreeWidget*>()->topLevelItemCount(), 1);
        QCOMPARE(find<QAbstractSpinBox>("set-missed-cleavages")->text(), "1");
        click("chimeric");
        settle();
        QVERIFY(selection().hit().coeluted && chart("spectrum").figure().ladders.size() >= 2);
        QVERIFY(chart("fit").isVisible() && chart("isolation").has_data() && chart("chromatograms").has_data());

        press(Qt::Key_A);
        QVERIFY(!window->close());
        answer_question(QMessageBox::Cancel);
        QVERIFY(window->isVisible());
        window->close();
        answer_question(QMessageBox::Save);
        answer_file_dialog(path("saved"));
        QTRY_VERIFY(!window->isVisible());
        QCOMPARE(ResultsFile(folder / "saved.peptail").reviews().size(), 1U);
    }

    void explains_bad_settings_and_bad_files_before_searching() {
        folder.write("<b>cut.mgf", "BEGIN IONS\nPEPMASS=500\n");
        drop({path("<b>cut.mgf"), path("spectra.mgf"), path("proteins.fasta")});
        QTRY_VERIFY(label("advice").contains("<b>cut.mgf, line 2"));
        QCOMPARE(find<QLabel>("advice")->textFormat(), Qt::PlainText);
        QVERIFY(!find<QPushButton>("search")->isEnabled());
        auto* files = find<QWidget>("spectra")->findChild<QTreeWidget*>();
        files->setCurrentItem(files->topLevelItem(0));
        files->setFocus();
        press(Qt::Key_Delete);
        QVERIFY(find<QPushButton>("search")->isEnabled());

        click("measure-precursor-tol");
        type_number(find<QAbstractSpinBox>("set-precursor-tol"), "0");
        QVERIFY(!find<QPushButton>("search")->isEnabled() && !label("advice").contains("precursor-tol"));
        QTest::keyClicks(find<QAbstractSpinBox>("set-precursor-tol"), ".02");
        QVERIFY(find<QPushButton>("search")->isEnabled() && label("remark-precursor-tol").contains("0.02 Da?"));
        click("suggest-precursor-tol");
        QVERIFY(find<QComboBox>("set-precursor-tol-unit")->currentText() == "Da" && label("advice").isEmpty());
        QVERIFY(!find<QWidget>("set-top")->isVisible());
        click("more");
        QVERIFY(find<QWidget>("set-top")->isVisible());

        folder.write("bad.peptail", read_text(source_folder() / "tests/fixtures/version-1.peptail").substr(0, 100'000));
        drop({path("bad.peptail")});
        QTRY_VERIFY(find<QLabel>("error")->isVisible());
        QVERIFY(label("error").contains("bad.peptail: the results file is damaged"));
    }

    void picks_modifications_saves_presets_and_gives_the_command() {
        fs::copy_file(folder / "spectra.mgf", folder / "it's a run.mgf");
        drop({path("it's a run.mgf"), path("proteins.fasta")});
        click("set-variable-mod");
        QTest::keyClicks(find<QLineEdit>("find"), "42.01");
        QTest::keyClick(find<QLineEdit>("find"), Qt::Key_Return);
        QVERIFY(find<QWidget>("chip-M+Oxidation") != nullptr && find<QWidget>("chip-protein-nterm+Acetyl") != nullptr);
        QTRY_VERIFY(find<ModificationPicker>() == nullptr);
        click("chip-C+Carbamidomethyl");
        choose_preset("ion-trap");
        click("more");
        click("set-isotope-errors--1");
        click("save-preset");
        answer<QInputDialog>("my/lab");

        open_window();
        drop({path("it's a run.mgf"), path("proteins.fasta")});
        QTest::keyClicks(find<QComboBox>("preset"), "my");
        click("copy-command");
        QProcess shell;
        shell.start("sh", {"-c", "printf '%s\\n' " + QApplication::clipboard()->text()});
        QVERIFY(shell.waitForFinished());
        const auto words = shell.readAllStandardOutput().toStdString();
        for (const char* part : {"peptail-cli\nsearch\n", "--preset\nion-trap\n", "--isotope-errors=-1",
                                 "--variable-mod\nprotein-nterm+Acetyl\n", "--variable-mod\nM+Oxidation\n",
                                 "--fixed-mod\nnone\n", "/it's a run.mgf\n"}) {
            VERIFY_HOLDS(words, part);
        }
        click("forget-preset");
        QVERIFY(saved_preset_names().isEmpty());
    }

    void runs_a_queue_and_stops_a_search() {
        drop({path("spectra.mgf"), path("proteins.fasta")});
        choose_preset("high-res");
        find<QLineEdit>("folder")->setText(path("first"));
        click("enqueue");
        find<QLineEdit>("folder")->setText(path("second"));
        type_number(find<QAbstractSpinBox>("set-missed-cleavages"), "0");
        click("enqueue");
        wait_until([this] { return !find<QueuePanel>()->busy(); });
        VERIFY_HOLDS(read_text(folder / "first/settings.toml"), "missed-cleavages = 2");
        VERIFY_HOLDS(read_text(folder / "second/settings.toml"), "missed-cleavages = 0");

        find<QLineEdit>("folder")->clear();
        QTest::keyClick(find<QComboBox>("set-specificity"), Qt::Key_End);
        QSignalSpy stopped(&window->document(), &Document::stopped);
        click("search");
        press(Qt::Key_Escape);
        QVERIFY(stopped.size() == 1 && !window->document().file() && find<QPushButton>("search")->isEnabled());

        auto* queue = find<QTreeWidget>("queue");
        QTest::mouseClick(queue->viewport(), Qt::LeftButton, {},
                          queue->visualItemRect(queue->topLevelItem(1)).center());
        click("open-queued");
        settle();
        QCOMPARE(window->document().saved_path(), path("second/results.peptail"));
    }

    void recovers_unsaved_results_and_verdicts_after_a_crash() {
        press(Qt::Key_E, Qt::ControlModifier);
        click("reject");
        const auto scratch = window->document().file()->path();
        QTRY_COMPARE(ResultsFile(scratch).reviews().size(), 1U);
        QVERIFY(abandoned_results().isEmpty());
        // A crash leaves the folder as it is, and its lock without an owner.
        const auto left = scratch.parent_path().parent_path() / "peptail-crashed";
        fs::create_directory(left);
        fs::copy_file(scratch, left / "1.peptail");

        open_window();
        auto* recent = find<QListWidget>("recent");
        recent->setCurrentRow(0);
        QTest::keyClick(recent, Qt::Key_Return);
        settle();
        QVERIFY(cell("spectra", 0, 0).startsWith("✗") && abandoned_results().isEmpty());
        QVERIFY(!window->close());
    }

    void terms_explain_themselves_and_help_opens_the_manual() {
        drop({path("spectra.mgf"), path("proteins.fasta")});
        choose_preset("ion-trap");
        wait_until([this] { return find<QPushButton>("search")->isEnabled(); });
        press(Qt::Key_Return, Qt::ControlModifier);
        click_row("spectra", 3);
        click_tab("details", "Statistics");
        auto& plot = chart("goodness");
        QHelpEvent hover(QEvent::ToolTip, {20, 10}, plot.mapToGlobal(QPoint(20, 10)));
        QApplication::sendEvent(&plot, &hover);
        QVERIFY(QToolTip::text().contains("Model P-value (P_M)") && QToolTip::text().contains("(LDpdf)"));
        QVERIFY(explain_terms("PFD, q-values").contains("lowest FDR") && explain_terms("happy").isEmpty());

        press(Qt::Key_F1);
        auto* text = find<QTextBrowser>("manual-text");
        QVERIFY(text->isVisible() && text->toPlainText().startsWith("A first search"));
        QCOMPARE(find<QListWidget>("manual-pages")->count(),
                 QDir((source_folder() / "docs").c_str()).entryList({"*.md"}).size());
        Q_EMIT text->anchorClicked(QUrl("rescoring.md#small-samples"));
        QVERIFY(text->toPlainText().startsWith("Rescoring") && text->verticalScrollBar()->value() > 0);
        find<QAction>("glossary")->trigger();
        QVERIFY(text->toPlainText().contains("Proportion of false discoveries (PFD)"));
        QTest::keyClicks(find<QLineEdit>("manual-find"), "snakemake");
        QTest::keyClick(find<QLineEdit>("manual-find"), Qt::Key_Return);
        QCOMPARE(text->textCursor().selectedText().toLower(), "snakemake");
    }

    void fits_a_small_screen_has_names_and_remembers_its_look() {
        open_fixture();
        QCOMPARE(window->size(), QSize(1280, 720));
        QVERIFY(window->minimumSizeHint().width() <= 1280 && window->minimumSizeHint().height() <= 680);
        for (const auto* plot : window->findChildren<Chart*>()) {
            QVERIFY2(!plot->accessibleName().isEmpty(), qPrintable(plot->objectName()));
        }
        const auto paper = [this] { return chart("spectrum").grab().toImage().pixelColor(4, 4).lightness(); };
        QVERIFY(paper() > 200);
        find<QAction>("dark")->trigger();
        QTRY_VERIFY(paper() < 60);
        table("spectra").hideColumn(2);
        find<QSplitter>("tables-split")->setSizes({100, 500});
        QVERIFY(window->close());

        apply_theme(Theme::light);
        open_window();
        open_fixture();
        QVERIFY(is_dark() && table("spectra").isColumnHidden(2));
        QVERIFY(find<QSplitter>("tables-split")->sizes()[0] < find<QSplitter>("tables-split")->sizes()[1]);
    }
};

PEPTAIL_SUITE(WindowTest)
#include "window_test.moc"
