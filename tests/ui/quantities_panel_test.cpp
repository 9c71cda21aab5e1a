#include "tests/made_studies.h"
#include "tests/outputs.h"
#include "tests/ui/window_driver.h"
#include "ui/quantities/quantities_panel.h"

#include <QClipboard>
#include <QPlainTextEdit>
#include <QTableWidget>

using namespace peptail;
using namespace peptail::test;

class QuantitiesPanelTest : public QObject, private WindowDriver {
    Q_OBJECT

    void show_quantities() {
        settle();
        click_tab("tabs", "Quantities");
        wait_until([this] { return !find<ui::QuantitiesPanel>()->busy(); });
    }
    void set_up(const SearchRequest& request) {
        for (const auto& file : request.spectra) {
            drop({file.c_str()});
        }
        drop({request.fasta[0].c_str()});
    }

private Q_SLOTS:
    void initTestCase() { use_own_folders(); }
    void init() { start_afresh(); }
    void cleanup() { window.reset(); }

    void a_guessed_design_leads_from_files_to_a_volcano_and_its_chromatograms() {
        set_up(MadeStudy(folder).label_free());
        QCOMPARE(find<QTableWidget>("design")->item(3, 4)->text(), "treated");
        QVERIFY(find<QPlainTextEdit>("command")->toPlainText().contains("--design"));
        QVERIFY(window->search());
        show_quantities();
        QCOMPARE(rows("protein-quantities"), MadeStudy::proteins);
        click_tab("quantity-pages", "Changes");
        const auto changed = chart("volcano").figure().series.at(1);
        QVERIFY(std::ssize(changed.x) >= MadeStudy::proteins / MadeStudy::one_in_changed);
        const auto surest = std::ranges::max_element(changed.y) - changed.y.begin();
        QTest::mouseClick(&chart("volcano"), Qt::LeftButton, {},
                          chart("volcano").position(changed.x[surest], changed.y[surest]));
        COMPARE_NEAR(cell("protein-quantities", table("protein-quantities").currentIndex().row(), 3).toDouble(), 2,
                     0.2);

        click_tab("quantity-pages", "Samples");
        QVERIFY(chart("distributions").has_data() && chart("sample-pair").has_data());
        QVERIFY(cell("correlations", 0, 2).toDouble() > 0.99);
        click_tab("quantity-pages", "Peptides");
        show_quantities();
        QCOMPARE(chart("peptide-signal").figure().series.size(), 8);
        const auto peptide = cell("peptide-quantities", 0, 0).toStdString();
        click("best-spectrum");
        settle();
        QCOMPARE(to_proforma(selection().hit().peptide), peptide);
    }

    void edits_reach_the_search_and_a_contradiction_stops_it() {
        set_up(MadeStudy(folder).label_free());
        auto* design = find<QTableWidget>("design");
        design->item(2, 2)->setText("control_1");
        QVERIFY(label("advice").contains("another condition") && !window->search());
        design->setFocus();
        design->setCurrentCell(2, 2);
        QApplication::clipboard()->setText("<b>x\t1\tcontrol\r\ny\t1\tcontrol\r\n");
        press(Qt::Key_V, Qt::ControlModifier);
        click("save-design");
        answer_file_dialog(path("saved.tsv"));
        QCOMPARE(rows_of(folder / "saved.tsv", "file").at(2).at("sample"), "<b>x");
        QVERIFY(window->search());
        show_quantities();
        QCOMPARE(table("protein-quantities").table().columns().at(5).name, "<b>x");
        QVERIFY(!chart("volcano").has_data());
    }

    void a_plexs_design_is_loaded_and_its_reporters_are_drawn() {
        const auto request = MadeStudy(folder).two_plexes(MadeStudy::in_ms2);
        search_to_file(request, folder / "tmt.peptail");
        set_up(request);
        drop({request.settings.at("design")[0].c_str()});
        QCOMPARE(find<QTableWidget>("design")->rowCount(), 12);
        drop({path("tmt.peptail")});
        show_quantities();
        QVERIFY(label("quantity-summary").startsWith("TMT6") && label("quantity-remarks").contains("pool"));
        QCOMPARE(chart("peptide-signal").figure().x.names.size(), 6);
    }

    void an_older_result_shows_its_spectral_counts() {
        open_fixture();
        show_quantities();
        QVERIFY(rows("protein-quantities") > 0 && cell("protein-quantities", 0, 3).toInt() > 0);
        QVERIFY(label("quantity-remarks").contains("did not quantify"));
    }
};

PEPTAIL_SUITE(QuantitiesPanelTest)
#include "quantities_panel_test.moc"
