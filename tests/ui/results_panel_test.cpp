#include "tests/ui/window_driver.h"
#include "ui/results/overview_panel.h"

#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QMenuBar>
#include <QSignalSpy>
#include <QTableWidget>
#include <QTextBrowser>
#include <QToolButton>

using namespace peptail;
using namespace peptail::test;
using namespace peptail::ui;
namespace fs = std::filesystem;

class ResultsPanelTest : public QObject, WindowDriver {
    Q_OBJECT

    /// Its database is large enough for histograms.
    void open_small_run() const {
        drop({path("small.peptail")});
        settle();
    }

    void show_only(const char* kind) const {
        find<QComboBox>("show")->setCurrentText(kind);
        settle();
    }

    static const Series& series(const Chart& plot, const QString& name) {
        static const Series none;
        const auto found =
            std::ranges::find_if(plot.figure().series, [&](const Series& one) { return one.name.startsWith(name); });
        return found == plot.figure().series.end() ? none : *found;
    }

private Q_SLOTS:
    void initTestCase() {
        use_own_folders();
        search_to_file({{folder / "spectra.mgf"}, {folder / "proteins.fasta"}, {{"preset", {"ion-trap"}}}},
                       folder / "small.peptail");
    }
    void init() { start_afresh(); }
    void cleanup() { window.reset(); }

    void tables_sort_filter_copy_and_follow_each_other() {
        open_fixture();
        find<QComboBox>("fdr")->setCurrentText("FDR 1%");
        for (const double fdr : {0.01, 0.05, 0.1}) {
            const auto spectra = Acceptance(result()).accepted_spectra(result(), fdr);
            QCOMPARE(static_cast<std::size_t>(rows("spectra")), spectra + result().coeluted(fdr));
            QTest::keyClick(find<QComboBox>("fdr"), Qt::Key_Down);
        }
        auto* header = table("spectra").horizontalHeader();
        settle();
        const auto kept = table("spectra").selected_items().at(0);
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, {40, 5});
        QCOMPARE(table("spectra").selected_items(), std::vector{kept});
        for (int row = 1; row < rows("spectra"); ++row) {
            QVERIFY(table("spectra").table().plain_text(row - 1, 0) <= table("spectra").table().plain_text(row, 0));
        }
        const auto peptide = table("spectra").table().plain_text(7, 0);
        press(Qt::Key_F, Qt::ControlModifier);
        QTest::keyClicks(QApplication::focusWidget(), peptide.toLower());
        settle();
        QVERIFY(rows("spectra") <= 2 && rows("peptides") == 1);
        choose(find<QToolButton>("columns")->menu(), "q-value");
        table("spectra").selectAll();
        QTest::keyClick(&table("spectra"), Qt::Key_C, Qt::ControlModifier);
        const auto copied = QApplication::clipboard()->text();
        QVERIFY(copied.startsWith("Peptide\tE-value\tz\t") && copied.contains(peptide + '\t'));
        QTest::keyClicks(find<QLineEdit>("filter"), "zzz");
        settle();
        QVERIFY(rows("spectra") == 0 && !chart("spectrum").has_data());
        find<QLineEdit>("filter")->clear();

        const int targets = rows("spectra");
        show_only("Decoys only");
        QCOMPARE(targets + rows("spectra"), std::ssize(leading_hits(result())));
        show_only("Poorly fitted");
        QCOMPARE(rows("spectra"), std::ranges::count_if(leading_hits(result()), [](const Hit* hit) {
                     return hit->null_model.poor_fit && !hit->decoy;
                 }));
        show_only("Targets");

        click_tab("tables", "Proteins");
        click_row("proteins", 2);
        const auto protein = cell("proteins", 2, 0);
        QVERIFY(label("protein-name").contains(protein) && !chart("spectrum").isVisible());
        QVERIFY(chart("coverage").isVisible() && chart("coverage").figure().title.startsWith(protein));
        const auto selected = series(chart("coverage"), "Selected");
        const auto residues = result().database->sequence(result().database->proteins()[selection().hit().proteins[0]]);
        QCOMPARE(residues.substr(static_cast<std::size_t>(selected.x.at(0)), selection().hit().peptide.sequence.size()),
                 selection().hit().peptide.sequence);
        press(Qt::Key_Return);
        QVERIFY(table("peptides").isVisible() && rows("peptides") > 0);
        for (int row = 0; row < rows("peptides"); ++row) {
            QVERIFY(cell("peptides", row, column_of("peptides", "Proteins")).contains(protein));
        }
        click("narrowing");
        QCOMPARE(rows("spectra"), targets);
    }

    void proteins_are_filtered_by_peptides_and_as_contaminants() {
        const auto dirt = folder.write("dirt.fasta", ">keratin Keratin OS=Homo GN=KRT1\nMK" + peptides[0] + '\n');
        const auto own = folder.write("own.fasta", ">mine\nMK" + peptides[1] + peptides[2] + '\n');
        search_to_file({{folder / "spectra.mgf"}, {own}, {{"preset", {"ion-trap"}}, {"contaminants", {dirt}}}},
                       folder / "dirty.peptail");
        drop({path("dirty.peptail")});
        settle();
        click_tab("tabs", "Results");
        click_tab("tables", "Proteins");
        QCOMPARE(rows("proteins"), 2);
        QTest::keyClick(find<QComboBox>("show-contaminants"), Qt::Key_End);
        QVERIFY(rows("proteins") == 1 && cell("proteins", 0, 0) == "⊘ contam_keratin");
        QCOMPARE(label("protein-name"), "Contaminant · KRT1 · Keratin · contam_keratin");
        QTest::keyClick(find<QComboBox>("show-contaminants"), Qt::Key_Home);
        QTest::keyClick(find<QAbstractSpinBox>("fewest-peptides"), Qt::Key_Up);
        QVERIFY(rows("proteins") == 1 && label("protein-name") == "mine");
    }

    void the_spectrum_has_the_room_and_no_label_covers_a_peak() {
        open_fixture();
        auto& plot = chart("spectrum");
        const auto tallest_peak = [&] { return plot.position(500, 0).y() - plot.position(500, 100).y(); };
        QVERIFY(tallest_peak() > 220);
        click("mirror");
        QVERIFY(tallest_peak() > 95);
        for (const auto& one : plot.figure().series) {
            for (std::size_t i = 0; one.kind == Series::Kind::stems && i < one.x.size(); ++i) {
                const QRectF peak(plot.position(one.x[i], one.y[i]), plot.position(one.x[i], 0) + QPointF(0.01, 0));
                QVERIFY(std::ranges::none_of(plot.label_boxes(), [&](const QRectF& box) {
                    return box.adjusted(1, 1, -1, -1).intersects(peak.normalized());
                }));
            }
        }
        click("mirror");
        const auto first = plot.figure();
        click("pin");
        click_row("spectra", 1);
        QVERIFY(plot.figure().caption.endsWith(first.title) && plot.figure().title != first.title);
        QCOMPARE(series(plot, "Pinned").x, first.series.at(0).x);
        QVERIFY(series(plot, "Pinned").y.at(0) < 0);

        QVERIFY(!chart("histogram").isVisible());
        click_tab("details", "Statistics");
        QVERIFY(chart("histogram").isVisible());
        open_window();
        open_fixture();
        QVERIFY(chart("histogram").isVisible());
    }

    void the_spectrum_zooms_and_links_its_parts() {
        open_fixture();
        auto& plot = chart("spectrum");
        const auto& boxes = plot.label_boxes();
        QVERIFY(boxes.size() >= 10);
        for (const auto& box : boxes) {
            QCOMPARE(std::ranges::count_if(boxes, [&](const QRectF& other) { return other.intersects(box); }), 1);
        }
        click_tab("details", "Ion table");
        const auto ions = series(plot, "C-terminal");
        const auto tip = plot.position(ions.x.at(2), ions.y.at(2));
        QSignalSpy hovered(&plot, &Chart::hovered);
        move(plot, tip);
        QCOMPARE(hovered.last()[1].toLongLong(), ions.keys[2]);
        COMPARE_NEAR(find<QTableWidget>("ion-table")->selectedItems().at(0)->text().toDouble(), ions.x[2], 0.5);
        QTest::keyClick(&plot, Qt::Key_Right);
        QVERIFY(hovered.last()[1].toLongLong() > ions.keys[2]);

        const auto whole = plot.view().x;
        drag(plot, tip, tip + QPoint(100, 5), Qt::ShiftModifier);
        const auto zoomed = plot.view().x;
        COMPARE_NEAR(zoomed.low, ions.x[2], 5);
        click_row("hits", 2);
        QVERIFY(plot.view().x == zoomed && zoomed != whole);
        QTest::mouseDClick(&plot, Qt::LeftButton);
        QVERIFY(plot.view().x == whole);
        QWheelEvent wheel(tip, tip, {}, {0, 360}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&plot, &wheel);
        QVERIFY(plot.view().x.high - plot.view().x.low < 0.7 * (whole.high - whole.low));
        QTest::keyClick(&plot, Qt::Key_Home);
        QVERIFY(plot.view().x == whole);

        click_row("spectra", 1);
        click("mirror");
        QVERIFY(series(plot, "Predicted").y.at(0) < 0 && plot.view().y.low < -100);
        click("errors");
        QVERIFY(!plot.figure().strip);
        const auto columns = find<QTableWidget>("ion-table")->columnCount();
        choose(find<QPushButton>("ions")->menu(), "loss-1");
        settle();
        QVERIFY(find<QTableWidget>("ion-table")->columnCount() < columns);
        choose(find<QPushButton>("ions")->menu(), "ion-y");
        settle();
        QVERIFY(series(plot, "C-terminal").x.empty() && !series(plot, "N-terminal").x.empty());
        QTest::keyClick(find<QComboBox>("peak-view"), Qt::Key_End);
        settle();
        QVERIFY(plot.figure().caption.contains("only centroids"));
    }

    void scores_a_typed_peptide() {
        open_fixture();
        const Hit best = selection().hit();
        press(Qt::Key_T, Qt::ControlModifier);
        press(Qt::Key_Return);
        QCOMPARE(selection().selected, selection().hits.size() - 1);
        COMPARE_NEAR(selection().hit().score, best.score, 0.1 * best.score);
        QVERIFY(selection().hit().e_value < 1e-3 && !find<QAction>("accept")->isEnabled());
        find<QLineEdit>("typed")->setText("pem[U:Oxidation]tideK/3");
        press(Qt::Key_Return);
        QCOMPARE(chart("spectrum").figure().ladders.at(0).sequence, "PEMTIDEK");
        find<QLineEdit>("typed")->setText("PEP[Nonsense]K");
        press(Qt::Key_Return);
        QVERIFY(find<QLabel>("typed-problem")->isVisible() && label("typed-problem").contains("Nonsense"));
    }

    void judges_a_coeluted_hit() {
        open_fixture();
        show_only("Co-eluted");
        QCOMPARE(rows("spectra"), 0); // Those of this old result pass only 5%.
        QTest::keyClick(find<QComboBox>("fdr"), Qt::Key_Down);
        show_only("Targets");
        click("chimeric");
        settle();
        QCOMPARE(rows("spectra"), 22);
        const int row = table("spectra").currentIndex().row();
        QCOMPARE(cell("spectra", row, 1), cell("hits", 1, 1));
        const int listed = rows("peptides");
        press(Qt::Key_R);
        const Reviews rejected{{{selection().spectrum, 2}, {Verdict::rejected}}};
        QVERIFY(window->document().reviews() == rejected && cell("spectra", row, 0).startsWith("✗ + "));
        QVERIFY(rows("peptides") == listed - 1 && find<QLabel>("rejected-remark")->isVisible());
        press(Qt::Key_A);
        QVERIFY(rows("peptides") == listed && !find<QLabel>("rejected-remark")->isVisible());

        auto& plot = chart("spectrum");
        QCOMPARE(plot.figure().ladders.size(), 2U);
        QVERIFY(plot.figure().ladders[0].hue != plot.figure().ladders[1].hue);
        const auto first = plot.figure().ladders[0].sequence;
        const auto second = plot.figure().ladders[1].sequence;
        QVERIFY(series(chart("histogram"), first).x.size() == 1 && series(chart("histogram"), second).x.size() == 1);
        click_tab("details", "Co-elution (2)");
        QVERIFY(series(plot, first).x.size() >= 8 && series(chart("shares"), second).end.at(0) > 10);
        QTest::keyClick(find<QComboBox>("take-away"), Qt::Key_Down);
        settle();
        QVERIFY(series(plot, first).x.empty() && series(plot, second).x.size() >= 8);

        click_row("hits", 1);
        QTest::keyClick(&table("hits"), Qt::Key_Space);
        settle();
        QCOMPARE(plot.figure().ladders.size(), 1U);
    }

    void explains_the_statistics_of_any_method() {
        open_small_run();
        click_tab("details", "Statistics");
        auto& histogram = chart("histogram");
        click("rivals");
        QVERIFY(!series(histogram, "Gaussian: E").x.empty() && !series(histogram, "Exponential: E").x.empty());
        const auto before = histogram.figure().rules.at(0);
        const auto grip = histogram.position(before.at, histogram.view().y.low * 10);
        drag(histogram, grip, grip + QPoint(30, 0));
        const auto after = histogram.figure().rules.at(0);
        const auto e_value = [](const Rule& rule) { return rule.label.section("E ", -1).toDouble(); };
        QVERIFY(after.at > before.at && e_value(after) < e_value(before) && e_value(after) > 0);
        QTest::keyClick(&histogram, Qt::Key_Left);
        QVERIFY(histogram.figure().rules.at(0).at < after.at);
        QVERIFY(find<QTextBrowser>("account")->toPlainText().contains("= " + cell("hits", 0, 1) + '.'));

        const auto peptide = selection().hit().peptide;
        QTest::keyClicks(find<QComboBox>("method"), "ion");
        settle();
        QVERIFY(selection().hit().peptide == peptide && histogram.figure().caption.contains("Gumbel"));
        click_tab("details", "Maxima");
        QCOMPARE(series(chart("probability"), "Maxima").x.size(), 100U);
    }

    void verdicts_are_undone_stored_and_exported() {
        open_fixture();
        click_row("spectra", 0);
        press(Qt::Key_A);
        press(Qt::Key_Down);
        press(Qt::Key_Down, Qt::ShiftModifier);
        press(Qt::Key_R);
        QVERIFY(cell("spectra", 0, 0).startsWith("✓") && cell("spectra", 1, 0).startsWith("✗") &&
                cell("spectra", 2, 0).startsWith("✗"));
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(window->document().reviews().size(), 1U);
        press(Qt::Key_Y, Qt::ControlModifier);
        click_row("spectra", 0);
        click_row("hits", 1);
        click("note");
        answer<QInputDialog>("=odd\tone");
        show_only("Rejected by me");
        QCOMPARE(rows("spectra"), 2);

        begin_export("PSMs", "everything");
        answer_file_dialog(path("hits"));
        settle();
        const auto exported = read_text(folder / "hits.tsv");
        for (const char* part :
             {"\tshared_peaks\tverdict\tnote\t", "\taccepted\t\t", "\trejected\t\t", "\t\t\"'=odd\tone\"\t"}) {
            VERIFY_HOLDS(exported, part);
        }
        QVERIFY(ResultsFile(folder / "old.peptail").reviews() ==
                window->document().reviews()); // With nothing saved or closed
        find<QAction>("export")->trigger();
        QCOMPARE(find<QListWidget>("export-formats")->count(), std::ssize(export_formats()));
    }

    void the_overview_reports_and_leads_to_spectra() {
        open_small_run();
        press(Qt::Key_3, Qt::ControlModifier);
        wait_until([this] { return !find<OverviewPanel>()->busy(); });
        QVERIFY(label("counts").contains(QRegularExpression("1% FDR.*>30</b>&nbsp;spectra")));
        for (const char* name : {"scores", "identifications"}) {
            QVERIFY2(chart(name).isVisible() && chart(name).has_data(), name);
        }
        auto& errors = chart("mass-errors");
        const auto accepted = series(errors, "Accepted");
        const auto last = std::ranges::max_element(accepted.x) - accepted.x.begin();
        QTest::mouseClick(&errors, Qt::LeftButton, {}, errors.position(accepted.x[last], accepted.y[last]));
        settle();
        QVERIFY(chart("spectrum").isVisible());
        COMPARE_NEAR(result().spectra[selection().spectrum].spectrum.precursor_mz, accepted.x[last], 10);
    }

    void saves_plots_singly_and_for_all_selected_hits() {
        open_fixture();
        for (const auto& [suffix, mark] : {std::pair("png", "PNG"), std::pair("svg", "<svg"), std::pair("pdf", "%PDF"),
                                           std::pair("tsv", "\ty3\n")}) {
            QContextMenuEvent event(QContextMenuEvent::Keyboard, {9, 9}, {9, 9});
            QApplication::sendEvent(&chart("spectrum"), &event);
            choose(chart("spectrum").findChild<QMenu*>(), suffix);
            answer_file_dialog(path("plot"));
            VERIFY_HOLDS(read_text(folder / (std::string("plot.") + suffix)), mark);
        }
        choose(window->menuBar()->findChild<QMenu*>("figure-size"), "size-page");
        click_row("spectra", 0);
        click_row("spectra", 2, Qt::ShiftModifier);
        fs::create_directory(folder / "plots");
        find<QAction>("hit-plots-svg")->trigger();
        answer_file_dialog(path("plots"));
        wait_until([this] { return !find<QAction>("stop")->isEnabled(); });
        QCOMPARE(QDir(path("plots")).entryList({"*-spectrum.svg", "*-histogram.svg"}).size(), 6);
        const auto svg = read_text(*fs::directory_iterator(folder / "plots"));
        COMPARE_NEAR(std::stod(svg.substr(svg.find("width=\"") + 7)), 175, 0.5);
    }
};

PEPTAIL_SUITE(ResultsPanelTest)
#include "results_panel_test.moc"
