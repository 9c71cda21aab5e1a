#include "tests/ui/window_driver.h"
#include "ui/lessons/learn_panel.h"
#include "ui/setup/modification_picker.h"
#include "ui/setup/queue_panel.h"

#include <QClipboard>
#include <QComboBox>
#include <QListWidget>
#include <QProcess>
#include <QSignalSpy>
#include <QSlider>
#include <QSplitter>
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

    void goes_from_choosing_files_to_saved_results() {
        click_tab("tabs", "Set-up");
        for (const auto& [list, file] : {std::pair("spectra", "spectra.mgf"), std::pair("fasta", "proteins.fasta")}) {
            QVERIFY(!find<QPushButton>("search")->isEnabled());
            QTest::mouseClick(find<QWidget>(list)->findChild<QPushButton*>("add"), Qt::LeftButton);
            answer_file_dialog(path(file));
        }
        QTRY_COMPARE(find<QWidget>("spectra")->findChild<QTreeWidget*>()->topLevelItem(0)->text(1), "30 MS2 spectra");
        QTest::keyClicks(find<QComboBox>("preset"), "ion");
        press(Qt::Key_Return, Qt::ControlModifier);
        QCOMPARE(result().settings.preset, "ion-trap");
        QCOMPARE(rows("spectra"), 30);
        click_row("spectra", 3);
        const auto title = chart("spectrum").figure().title;
        QVERIFY(title.startsWith(cell("spectra", 3, 0))); // A spectrum's ID is its peptide.
        QCOMPARE(cell("hits", 0, 0), cell("spectra", 3, 0));
        QVERIFY(chart("goodness").figure().title.contains("P_M"));
        click_row("hits", 1);
        QVERIFY(chart("spectrum").figure().title.contains("E-value " + cell("hits", 1, 1)));

        QVERIFY(!window->close());
        answer_question(QMessageBox::Cancel);
        QVERIFY(window->isVisible());
        window->close();
        answer_question(QMessageBox::Save);
        answer_file_dialog(path("saved"));
        QTRY_VERIFY(!window->isVisible());

        open_window();
        auto* recent = find<QListWidget>("recent");
        recent->setCurrentRow(0);
        QTest::keyClick(recent, Qt::Key_Return);
        settle();
        click_row("spectra", 3);
        QCOMPARE(chart("spectrum").figure().title, title);
        QVERIFY(window->close());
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

        const auto help = label("help-precursor-tol");
        QTest::keyClicks(find<QLineEdit>("precursor-tol"), "20");
        QVERIFY(!find<QPushButton>("search")->isEnabled() && label("help-precursor-tol").contains("20ppm"));
        QTest::keyClicks(find<QLineEdit>("precursor-tol"), "ppm");
        QVERIFY(find<QPushButton>("search")->isEnabled() && label("help-precursor-tol") == help);
        QVERIFY(!find<QLineEdit>("top")->isVisible());
        click("more");
        QVERIFY(find<QLineEdit>("top")->isVisible());

        folder.write("bad.peptail", read_text(source_folder() / "tests/fixtures/version-1.peptail").substr(0, 100'000));
        drop({path("bad.peptail")});
        QTRY_VERIFY(find<QLabel>("error")->isVisible());
        QVERIFY(label("error").contains("bad.peptail: the results file is damaged"));
    }

    void picks_modifications_saves_presets_and_gives_the_command() {
        fs::copy_file(folder / "spectra.mgf", folder / "it's a run.mgf");
        drop({path("it's a run.mgf"), path("proteins.fasta")});
        click("pick-variable-mod");
        QTest::keyClicks(find<QLineEdit>("find"), "42.01");
        QTest::keyClick(find<QLineEdit>("find"), Qt::Key_Return);
        QCOMPARE(find<QLineEdit>("variable-mod")->text(), "M+Oxidation, protein-nterm+Acetyl");
        QTRY_VERIFY(find<ModificationPicker>() == nullptr);
        QTest::keyClicks(find<QComboBox>("preset"), "ion");
        QTest::keyClicks(find<QLineEdit>("isotope-errors"), "-1,0");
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
                                 "--variable-mod\nprotein-nterm+Acetyl\n", "/it's a run.mgf\n"}) {
            VERIFY_HOLDS(words, part);
        }
        click("forget-preset");
        QVERIFY(saved_preset_names().isEmpty());
    }

    void runs_a_queue_and_stops_a_search() {
        drop({path("spectra.mgf"), path("proteins.fasta")});
        QTest::keyClicks(find<QComboBox>("preset"), "high");
        click("enqueue");
        QTest::keyClicks(find<QLineEdit>("missed-cleavages"), "0");
        click("enqueue");
        wait_until([this] { return !find<QueuePanel>()->busy(); });
        VERIFY_HOLDS(read_text(folder / "spectra-peptail/settings.toml"), "missed-cleavages = 2");
        VERIFY_HOLDS(read_text(folder / "spectra-peptail-2/settings.toml"), "missed-cleavages = 0");

        QTest::keyClicks(find<QLineEdit>("specificity"), "none");
        QSignalSpy stopped(&window->document(), &Document::stopped);
        click("search");
        press(Qt::Key_Escape);
        QVERIFY(stopped.size() == 1 && !window->document().file() && find<QPushButton>("search")->isEnabled());

        auto* queue = find<QTreeWidget>("queue");
        QTest::mouseClick(queue->viewport(), Qt::LeftButton, {},
                          queue->visualItemRect(queue->topLevelItem(1)).center());
        click("open-queued");
        settle();
        QCOMPARE(window->document().saved_path(), path("spectra-peptail-2/results.peptail"));
    }

    void recovers_unsaved_results_and_verdicts_after_a_crash() {
        drop({path("spectra.mgf"), path("proteins.fasta")});
        QTest::keyClicks(find<QComboBox>("preset"), "high");
        press(Qt::Key_Return, Qt::ControlModifier);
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

    void every_lesson_answers_its_controls() {
        click("learn");
        const auto wait = [this] { wait_until([this] { return !find<LearnPanel>()->busy(); }); };
        QCOMPARE(find<QListWidget>("lessons")->count(), 8);
        for (int lesson = 0; lesson < 8; ++lesson) {
            wait();
            QVERIFY2(chart("lesson-chart").has_data(), qPrintable(chart("lesson-chart").figure().caption));
            for (auto* slider : find<LearnPanel>()->findChildren<QSlider*>()) {
                const auto before = label("reading");
                QTest::keyClick(slider, slider->value() == 0 ? Qt::Key_End : Qt::Key_Home);
                wait();
                QVERIFY2(!slider->isVisible() || label("reading") != before, qPrintable(before));
            }
            QVERIFY(!find<QLabel>("answer")->isVisible());
            click("reveal");
            QVERIFY(find<QLabel>("answer")->isVisible());
            QTest::keyClick(find<QListWidget>("lessons"), Qt::Key_Down);
        }
        open_fixture();
        click_tab("tabs", "Learn");
        QTest::keyClick(find<QComboBox>("lesson-source"), Qt::Key_Down);
        wait();
        QVERIFY(label("lesson-subject").startsWith(selection().hit().peptide.sequence.c_str()));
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
