#include "tests/ui/window_driver.h"
#include "ui/results/overview_panel.h"

#include <QPlainTextEdit>

using namespace peptail;
using namespace peptail::test;
using namespace peptail::ui;

class ShiftsPanelTest : public QObject, WindowDriver {
    Q_OBJECT

    int shifted_ = 0;

private Q_SLOTS:
    void initTestCase() {
        use_own_folders();
        Random random(1);
        std::vector<Spectrum> spectra;
        for (const auto& sequence : peptides) {
            Peptide peptide{sequence};
            if (const auto at = sequence.find('S', 2); at < sequence.size() - 2) {
                peptide.modifications = {{static_cast<int>(at), 79.966331}};
                ++shifted_;
            }
            spectra.push_back(synthetic_spectrum(peptide, random));
        }
        search_to_file({{folder.write("open.mgf", to_mgf(spectra))},
                        {folder / "proteins.fasta"},
                        {{"preset", {"high-res"}}, {"experiment", {"open"}}}},
                       folder / "open.peptail");
    }
    void init() {
        start_afresh();
        drop({path("open.peptail")});
        settle();
        click_tab("tabs", "Overview");
        wait_until([this] { return !find<OverviewPanel>()->busy(); });
    }
    void cleanup() { window.reset(); }

    void a_peak_leads_to_its_spectra_and_their_sites() {
        QVERIFY(chart("shifts").isVisible() && chart("shifts").has_data());
        QVERIFY(cell("shifts", 0, 3).startsWith("Phospho"));
        click("shift-spectra");
        QCOMPARE(rows("spectra"), shifted_);
        click_row("spectra", 0);
        QVERIFY(selection().hit().shifted);
        QVERIFY(!chart("spectrum").figure().ladders.at(0).notes.empty());
        QVERIFY(chart("spectrum").figure().caption.contains("★"));

        const auto series = chart("spectrum").figure().series.size();
        click("rival");
        QVERIFY(chart("spectrum").figure().series.size() > series);
    }

    void a_peak_can_be_searched_as_a_modification() {
        click("shift-search");
        wait_until([this] { return find<QPushButton>("search")->isEnabled(); });
        const auto command = find<QPlainTextEdit>("command")->toPlainText();
        QVERIFY2(command.contains("S+Phospho") && !command.contains("open ") && !command.contains("mass-shift"),
                 qPrintable(command));
    }
};

PEPTAIL_SUITE(ShiftsPanelTest)
#include "shifts_panel_test.moc"
