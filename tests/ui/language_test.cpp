#include "tests/simulated_engine.h"
#include "tests/ui/window_driver.h"
#include "ui/calibration/search_list.h"
#include "ui/lessons/learn_panel.h"
#include "ui/results/overview_panel.h"
#include "ui/setup/queue_panel.h"
#include "ui/support/language.h"
#include "ui/support/phrase_book.h"

#include <QCheckBox>
#include <QComboBox>
#include <QListWidget>
#include <QMenuBar>
#include <QTableWidget>
#include <QTextBrowser>
#include <QTreeWidget>

using namespace peptail;
using namespace peptail::test;
using namespace peptail::ui;

namespace {

QStringList texts_of(const QAbstractItemModel& model) {
    QStringList texts;
    for (int column = 0; column < model.columnCount(); ++column) {
        for (const auto role : {Qt::DisplayRole, Qt::ToolTipRole}) {
            texts << model.headerData(column, Qt::Horizontal, role).toString();
            for (int row = 0; row < std::min(model.rowCount(), 20); ++row) {
                texts << model.index(row, column).data(role).toString();
            }
        }
    }
    return texts;
}

/// All that the window can show or say, on every tab.
QSet<QString> texts_of(const QWidget& window) {
    QStringList texts{window.windowTitle()};
    for (const auto* object : window.findChildren<QObject*>()) {
        for (const char* name : {"text", "title", "toolTip", "placeholderText", "accessibleName"}) {
            texts << object->property(name).toString();
        }
        if (const auto* view = qobject_cast<const QAbstractItemView*>(object)) {
            texts << texts_of(*view->model());
        } else if (const auto* box = qobject_cast<const QComboBox*>(object)) {
            texts << texts_of(*box->model());
        } else if (const auto* page = qobject_cast<const QTextEdit*>(object)) {
            texts << page->toPlainText().split('\n');
        } else if (const auto* bar = qobject_cast<const QTabBar*>(object)) {
            for (int tab = 0; tab < bar->count(); ++tab) {
                texts << bar->tabText(tab) << bar->tabToolTip(tab);
            }
        } else if (const auto* chart = qobject_cast<const Chart*>(object)) {
            const auto& figure = chart->figure();
            texts << figure.title << figure.caption << figure.x.label << figure.y.label;
            std::ranges::transform(figure.series, std::back_inserter(texts), &Series::name);
        }
    }
    return {texts.begin(), texts.end()};
}

QStringList texts_of(const QList<QAction*>& actions) {
    QStringList texts;
    std::ranges::transform(actions, std::back_inserter(texts), &QAction::text);
    return texts;
}

/// Those whose mnemonic an earlier one has, or that no plain key gives.
QStringList with_bad_mnemonics(const QStringList& texts) {
    QStringList bad;
    QSet<int> taken;
    for (const auto& text : texts) {
        if (const auto keys = QKeySequence::mnemonic(text); !keys.isEmpty()) {
            if (keys[0].key() > Qt::Key_Z || taken.contains(keys[0].key())) {
                bad << text;
            }
            taken << keys[0].key();
        }
    }
    return bad;
}

} // namespace

class LanguageTest : public QObject, WindowDriver {
    Q_OBJECT

    QString first_tab() const { return find<QTabWidget>("tabs")->tabText(0); }

    void speak(const QString& code) const {
        const QPointer old = find<QTabWidget>("tabs");
        find<QAction>("language-" + code)->trigger();
        wait_until([&] { return old.isNull(); });
        settle();
    }

    void set_up_search() const {
        drop({path("spectra.mgf"), path("proteins.fasta")});
        wait_until([this] { return find<QPushButton>("search")->isEnabled(); });
    }

    /// Calls `look` with each page of each tab in front, once it has computed.
    void visit_pages(const std::function<void()>& look) const {
        auto* tabs = find<QTabWidget>("tabs");
        for (int tab = 0; tab < tabs->count(); ++tab) {
            tabs->setCurrentIndex(tab);
            wait_until([this] { return !find<OverviewPanel>()->busy() && !find<LearnPanel>()->busy(); });
            auto* pages = qobject_cast<QTabWidget*>(tabs->currentWidget());
            pages = pages != nullptr ? pages : tabs->currentWidget()->findChild<QTabWidget*>("details");
            pages = pages != nullptr ? pages : tabs->currentWidget()->findChild<QTabWidget*>("overview-sections");
            for (int page = 0; page < (pages != nullptr ? pages->count() : 1); ++page) {
                if (pages != nullptr) {
                    pages->setCurrentIndex(page);
                    wait_until([this] { return !find<OverviewPanel>()->busy(); });
                }
                look();
            }
        }
    }

    void check_mnemonics() const {
        auto texts = texts_of(window->menuBar()->actions());
        for (const auto* widget : window->findChildren<QWidget*>()) {
            const auto* title = qobject_cast<const QLabel*>(widget);
            if (const auto* menu = qobject_cast<const QMenu*>(widget)) {
                QCOMPARE(with_bad_mnemonics(texts_of(menu->actions())), QStringList());
            } else if (widget->isVisible() && (widget->inherits("QAbstractButton") || (title && title->buddy()))) {
                texts << widget->property("text").toString();
            }
        }
        QCOMPARE(with_bad_mnemonics(texts), QStringList());
    }

private Q_SLOTS:
    void initTestCase() { use_own_folders(); }
    void init() { start_afresh(); }
    void cleanup() { window.reset(); }

    void stored_text_is_translated_and_its_arguments_are_not() {
        PhraseBook book;
        book.add("Decoys", "Köder");
        book.add("{} has {:.1f} of {{these}}.", "{1:.1f} {{davon}} hat {0}.");
        book.add("{:s} From {} to {}.", "{:s} Von {} bis {}.");
        book.add("{}: {:s}", "{}：{:s}");
        book.add("Untranslated", "");
        for (const auto& [english, expected] :
             {std::pair("Decoys", "Köder"), std::pair("Decoys has 2.5 of {these}.", "2.5 {davon} hat Decoys."),
              std::pair("%1 {} has a has 2.5 of {these}.", "2.5 {davon} hat %1 {} has a."),
              std::pair("Decoys From -1 to 5.", "Köder Von -1 bis 5."), std::pair("a: b: Decoys", "a: b：Köder"),
              std::pair("Odd. From 1 to 2.", "Odd. Von 1 bis 2."), std::pair("Decoys\nx: Decoys", "Köder\nx：Köder"),
              std::pair("a: b", "a: b"), std::pair("Untranslated", "Untranslated"), std::pair("", "")}) {
            QCOMPARE(book.translate(english), expected);
        }
    }

    void english_has_its_singular() {
        folder.write("one.fasta", ">P\nPEPTIDEK\n");
        drop({path("one.fasta")});
        QTRY_COMPARE(find<QWidget>("fasta")->findChild<QTreeWidget*>()->topLevelItem(0)->text(1), "1 protein");
    }

    void a_change_of_language_keeps_the_work_and_is_remembered() {
        set_up_search();
        choose_preset("high-res");
        type_number(find<QAbstractSpinBox>("set-missed-cleavages"), "1");
        click("enqueue");
        click("search");
        find<QAction>("language-de")->trigger();
        QTRY_VERIFY(find<QTabWidget>("tabs")->tabText(1) == "Vorbereitung" || !window->document().busy());
        QVERIFY(!window->document().busy()); // It waited for the search.
        wait_until([this] { return find<QTabWidget>("tabs")->tabText(1) == "Vorbereitung"; });
        settle();
        click_row("spectra", 3);
        click("note");
        answer<QInputDialog>("Decoys");
        click_row("hits", 1);
        click("mirror");
        find<QComboBox>("fdr")->setCurrentIndex(3);
        const auto before = selection();

        speak("zh_CN");
        QCOMPARE(first_tab(), "开始");
        QVERIFY(selection().spectrum == before.spectrum && selection().selected == 1);
        QVERIFY(chart("spectrum").isVisible() && find<QCheckBox>("mirror")->isChecked());
        QCOMPARE(table("spectra").currentIndex().row(), 3);
        QCOMPARE(cell("hits", 0, 8), "Decoys");
        QCOMPARE(find<QComboBox>("fdr")->currentText(), "FDR 10%");
        QCOMPARE(find<QComboBox>("preset")->currentData(), "high-res");
        QCOMPARE(find<QAbstractSpinBox>("set-missed-cleavages")->text(), "1");
        QVERIFY(find<QPushButton>("search")->isEnabled());
        QVERIFY(find<QTreeWidget>("queue")->topLevelItem(0)->text(1).startsWith("已完成"));
        press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(window->document().reviews().empty());
        find<QLineEdit>("folder")->setText(QFileInfo(window->document().saved_path()).path());
        find<QAction>("search")->trigger(); // It asks before it replaces the results.
        QVERIFY(find<QMessageBox>()->button(QMessageBox::Cancel)->text().contains("取消")); // Qt's own text
        answer_question(QMessageBox::Cancel);

        open_window();
        QCOMPARE(first_tab(), "开始");
        drop({path("spectra.mgf").replace(".mgf", ".peptail")});
        QTRY_VERIFY(label("error").contains(QRegularExpression(R"(spectra\.peptail: \p{Han})")));
    }

    void a_change_of_language_keeps_a_calibration() {
        const auto panel = [this] { return window->findChild<CalibrationPanel*>(); };
        const auto wait = [&] { wait_until([&] { return !panel()->busy(); }); };
        panel()->setCurrentIndex(1);
        folder.write("Decoys", simulated_table(1e6, 1));
        panel()->currentWidget()->findChild<SearchList*>()->add_files({path("Decoys")});
        wait();
        panel()->currentWidget()->findChild<QTableWidget*>()->item(0, 2)->setText("1e6");
        panel()->findChild<QPushButton*>("fit")->click();
        wait();

        speak("de");
        const auto* page = panel()->currentWidget();
        QCOMPARE(page->findChild<QComboBox*>("calibration")->currentText().section(':', 0, 0), "Anpassung 1");
        QCOMPARE(page->findChild<QTableWidget*>()->item(0, 0)->text(), "Decoys");
        QCOMPARE(page->findChild<QTableWidget*>()->item(0, 2)->text(), "1e+06");
        QCOMPARE(page->findChild<Chart*>()->figure().title, "Vor der Skalierung");
        QVERIFY(page->findChild<QPushButton*>("apply")->isEnabled());
    }

    void files_have_the_same_bytes_in_every_language() {
        folder.write("odd.mgf", read_text(folder / "spectra.mgf") + "BEGIN IONS\nPEPMASS=500\n100 1\nEND IONS\n");
        folder.write("odd.fasta", read_text(folder / "proteins.fasta") + ">Empty\n>X\nPEPTXDEKAAAR\n");
        std::map<std::string, QString> english;
        for (const auto& language : languages()) {
            install_language(language.code);
            search_to_folder({{folder / "odd.mgf"}, {folder / "odd.fasta"}, {}}, folder / "out");
            for (const auto& format : export_formats()) {
                export_result(ResultsFile(folder / "out/results.peptail"), format, folder / "out" / format.name);
            }
            for (const auto& file : std::filesystem::directory_iterator(folder / "out")) {
                static const QRegularExpression time_of_writing(R"(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)");
                const auto bytes =
                    QString::fromLatin1(QByteArray::fromStdString(read_text(file))).remove(time_of_writing);
                QVERIFY2(english.try_emplace(file.path().filename(), bytes).first->second == bytes,
                         file.path().c_str());
            }
            std::filesystem::remove_all(folder / "out");
        }
        QVERIFY(english["summary.json"].contains("too few peaks"));
    }

    void nothing_stays_english_and_mnemonics_are_unique() {
        set_up_search();
        press(Qt::Key_Return, Qt::ControlModifier);
        // Names of settings, methods and files are English in every language.
        const QRegularExpression names(R"(<[^>]*>|^\S+ = .*|^#.*|[-\w]*[-./_+=][-\w./+=]*|^English$)");
        const QRegularExpression english_word(R"(\b(the|of|and|is|with|for|from|to|are|this|no)\b)",
                                              QRegularExpression::CaseInsensitiveOption |
                                                  QRegularExpression::UseUnicodePropertiesOption);
        const QRegularExpression capitalised_word(R"(^&?[A-Z]&?[a-z]{3,}\b[^\p{Han}]*$)");
        QStringList allowed{"Peptail", "Deutsch", "Unimod", "Oxidation (M)", "Carbamidomethyl (C)"};
        for (const auto& language : languages()) {
            speak(language.code);
            QSet<QString> texts;
            visit_pages([&] {
                texts += texts_of(*window);
                check_mnemonics();
            });
            QVERIFY2(window->minimumSizeHint().width() <= 1280, qPrintable(language.code));
            QStringList left;
            for (const auto& text : texts) {
                const auto words = QString(text).remove(names);
                if (words.contains(english_word) ||
                    (language.code == "zh_CN" && words.contains(capitalised_word) && !allowed.contains(words))) {
                    left << text;
                }
            }
            QVERIFY2(language.code == "en" ? left.size() > 100 : left.isEmpty(), qPrintable(left.join('\n')));
        }
    }
};

PEPTAIL_SUITE(LanguageTest)
#include "language_test.moc"
