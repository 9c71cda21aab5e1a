#include "tests/ui/window_driver.h"
#include "ui/lessons/learn_panel.h"

#include <QComboBox>
#include <QListWidget>
#include <QScrollArea>
#include <QScrollBar>
#include <QSlider>

using namespace peptail;
using namespace peptail::test;
using namespace peptail::ui;

class LearnPanelTest : public QObject, WindowDriver {
    Q_OBJECT

    void wait_for_lesson() const {
        wait_until([this] { return !find<LearnPanel>()->busy(); });
        QApplication::processEvents();
    }

    void open_lesson(const QString& title) const {
        auto* list = find<QListWidget>("lessons");
        auto* item = list->findItems(title, Qt::MatchEndsWith).at(0);
        list->scrollToItem(item);
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualItemRect(item).center());
        wait_for_lesson();
    }

    void learn_from_the_open_results() const {
        click_tab("tabs", "Learn");
        QTest::keyClick(find<QComboBox>("lesson-source"), Qt::Key_Down);
        wait_for_lesson();
    }

private Q_SLOTS:
    void initTestCase() { use_own_folders(); }
    void init() { start_afresh(); }
    void cleanup() { window.reset(); }

    void every_lesson_answers_its_controls() {
        click("learn");
        for (const auto& lesson : lesson_table()) {
            wait_for_lesson();
            QVERIFY(label("lesson-title").endsWith(lesson.title));
            QVERIFY2(chart("lesson-chart").has_data(), qPrintable(chart("lesson-chart").figure().caption));
            for (auto* slider : find<LearnPanel>()->findChildren<QSlider*>()) {
                const auto before = label("reading");
                QTest::keyClick(slider, slider->value() == 0 ? Qt::Key_End : Qt::Key_Home);
                wait_for_lesson();
                QVERIFY2(!slider->isVisible() || label("reading") != before, qPrintable(before));
                QVERIFY2(chart("lesson-chart").has_data(), qPrintable(chart("lesson-chart").figure().caption));
            }
            QVERIFY(!find<QLabel>("answer")->isVisible());
            click("reveal");
            QVERIFY(find<QLabel>("answer")->isVisible());
            QTest::keyClick(find<QListWidget>("lessons"), Qt::Key_Down);
        }
    }

    void goes_from_a_lesson_to_its_handout() {
        click("learn");
        QVERIFY(!find<QPushButton>("handout")->isEnabled());
        wait_for_lesson();
        QCOMPARE(label("lesson-title"), "1. Targets, decoys and q-values");
        QVERIFY(chart("lesson-chart-2").isVisible() && chart("lesson-chart-2").has_data());

        const auto usual = chart("lesson-chart").font().pointSizeF();
        press(Qt::Key_T, Qt::AltModifier);
        QTRY_VERIFY(!find<QListWidget>("lessons")->isVisible());
        QVERIFY(chart("lesson-chart").font().pointSizeF() > 1.4 * usual);
        press(Qt::Key_PageDown);
        QTRY_COMPARE(label("lesson-title"), "2. Scoring a spectrum");
        wait_for_lesson();
        QCOMPARE(window->size(), QSize(1280, 720));
        QVERIFY(!find<LearnPanel>()->findChild<QScrollArea*>()->verticalScrollBar()->isVisible());

        const auto save = [this](const char* name) {
            click("handout");
            answer_file_dialog(path(name));
            QCOMPARE(label("handout-saved"), "Saved " + path(name));
        };
        save("as-opened.pdf");
        QTest::keyClick(find<QSlider>("control-2"), Qt::Key_Home);
        wait_for_lesson();
        save("five-peaks.pdf");
        const auto pdf = QByteArray::fromStdString(read_text(folder / "as-opened.pdf"));
        QVERIFY(pdf.startsWith("%PDF") && pdf.contains("/Count 2") && !pdf.contains("/Subtype /Image"));
        QVERIFY(std::ssize(read_text(folder / "five-peaks.pdf")) < pdf.size());

        click("large-type");
        QVERIFY(find<QListWidget>("lessons")->isVisible());
        QCOMPARE(chart("lesson-chart").font().pointSizeF(), usual);
    }

    void learns_from_the_open_results() {
        open_fixture();
        learn_from_the_open_results();
        QVERIFY(label("lesson-subject").startsWith(selection().hit().peptide.sequence.c_str()));
        open_lesson("Chimeric spectra");
        const auto& chimeric = result().spectra.at(best_chimeric_spectrum(result()).value());
        VERIFY_HOLDS(label("reading").toStdString(), chimeric.coeluted_hits()[0].peptide.sequence);
    }

    void says_what_a_run_cannot_show() {
        search_to_file({{folder / "spectra.mgf"},
                        {folder / "proteins.fasta"},
                        {{"preset", {"ion-trap"}}, {"decoys", {"none"}}, {"coeluted", {"false"}}}},
                       folder / "plain.peptail");
        drop({path("plain.peptail")});
        settle();
        learn_from_the_open_results();
        VERIFY_HOLDS(chart("lesson-chart").figure().caption.toStdString(), "no decoys");
        open_lesson("Chimeric spectra");
        VERIFY_HOLDS(chart("lesson-chart").figure().caption.toStdString(), "No spectrum of this run has two");
        QVERIFY(!find<QPushButton>("handout")->isEnabled());
    }
};

PEPTAIL_SUITE(LearnPanelTest)
#include "learn_panel_test.moc"
