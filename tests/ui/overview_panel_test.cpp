#include "tests/ui/window_driver.h"
#include "ui/results/overview_panel.h"

#include <QComboBox>
#include <QTextBrowser>

#include <numeric>

using namespace peptail;
using namespace peptail::test;
using namespace peptail::ui;

class OverviewPanelTest : public QObject, WindowDriver {
    Q_OBJECT

    void search(const char* fasta) const {
        click_tab("tabs", "Set-up");
        for (const auto& [list, file] : {std::pair("spectra", "spectra.mgf"), std::pair("fasta", fasta)}) {
            QTest::mouseClick(find<QWidget>(list)->findChild<QPushButton*>("add"), Qt::LeftButton);
            answer_file_dialog(path(file));
        }
        wait_until([this] { return find<QPushButton>("search")->isEnabled(); });
        press(Qt::Key_Return, Qt::ControlModifier);
    }

    void settle_overview() const {
        wait_until([this] { return !find<OverviewPanel>()->busy(); });
    }

private Q_SLOTS:
    void initTestCase() { use_own_folders(); }
    void init() { start_afresh(); }
    void cleanup() { window.reset(); }

    void a_wrong_database_is_explained() {
        Random random(99);
        std::string fasta;
        for (int i = 0; i < 1000; ++i) {
            fasta += ">other" + std::to_string(i) + '\n' + random_sequence(random, 300) + '\n';
        }
        folder.write("other.fasta", fasta);
        search("other.fasta");
        QVERIFY(find<OverviewPanel>()->isVisible());
        settle_overview();
        QCOMPARE(label("search-verdict"), "Nothing was identified: 0 of 30 spectra at 1% FDR.");
        VERIFY_HOLDS(label("likely-cause").toStdString(), "The likely cause is the database.");
        VERIFY_HOLDS(label("trials").toStdString(), "0 with chymotrypsin");
        QCOMPARE(cell("runs", 0, 0), "⚠ spectra.mgf");
        QCOMPARE(find<QComboBox>("fdr")->currentText(), "FDR 1%");
        click_tab("tabs", "Results");
        QCOMPARE(rows("spectra"), 0);

        // A looser FDR lists hits, and gives no comfort.
        QTest::keyClick(find<QComboBox>("fdr"), Qt::Key_End);
        QVERIFY(rows("spectra") > 0);
        click_tab("tabs", "Overview");
        settle_overview();
        QVERIFY(label("search-verdict").startsWith("Nothing was identified"));
        QVERIFY(label("counts").contains("right or wrong"));
    }

    void a_small_sample_lists_its_proteins_and_says_how() {
        search("proteins.fasta");
        QCOMPARE(find<QComboBox>("fdr")->currentText(), "FDR 1%");
        QCOMPARE(static_cast<std::size_t>(rows("spectra")), 30 + result().coeluted(0.01));
        QVERIFY(rows("peptides") == rows("spectra") && rows("proteins") > 0);
        QVERIFY(cell("spectra", 29, 2).toDouble() <= 0.01);
        click_tab("tabs", "Overview");
        settle_overview();
        QVERIFY(label("search-verdict").startsWith("The search worked"));
        QVERIFY(!find<QLabel>("likely-cause")->isVisible());
        VERIFY_HOLDS(label("counts-basis").toStdString(), "Spectra, Peptides, Proteins: too few for decoys");
        QCOMPARE(cell("runs", 0, 2), "30");
        click_tab("overview-sections", "Notes");
        QVERIFY(find<QTextBrowser>("report")->toPlainText().contains("Sorić"));
    }

    void the_null_models_are_judged_against_chance() {
        search("proteins.fasta");
        click_tab("tabs", "Overview");
        QVERIFY(!chart("goodness-numbers").has_data());
        click_tab("overview-sections", "Null models");
        settle_overview();
        VERIFY_HOLDS(label("null-answer").toStdString(), "by chance");
        const auto& series = chart("goodness-numbers").figure().series;
        const double checked = std::accumulate(series.at(0).y.begin(), series.at(0).y.end(), 0.0);
        QCOMPARE(series.at(1).name, "Expected by chance");
        COMPARE_NEAR(series.at(1).y.at(0), checked / 10, 1e-9);
        QVERIFY(chart("correlations").has_data() && chart("model-p-values").has_data());
    }

    void a_gumbel_fit_has_one_goodness() {
        search_to_file({{folder / "spectra.mgf"},
                        {folder / "proteins.fasta"},
                        {{"null", {"evd"}}, {"random-peptides", {"20000"}}}},
                       folder / "evd.peptail");
        drop({path("evd.peptail")});
        settle();
        QVERIFY(chart("goodness").figure().title.startsWith("Slope of the tail"));
    }
};

PEPTAIL_SUITE(OverviewPanelTest)
#include "overview_panel_test.moc"
