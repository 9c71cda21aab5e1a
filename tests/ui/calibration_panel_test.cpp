#include "tests/simulated_engine.h"
#include "tests/support.h"
#include "ui/calibration/calibration_panel.h"
#include "ui/calibration/file_choice.h"
#include "ui/calibration/search_list.h"
#include "ui/plots/chart.h"
#include "ui/state/document.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>
#include <QTableWidget>
#include <QTextEdit>

using namespace peptail;
using namespace peptail::test;
using namespace peptail::ui;

class CalibrationPanelTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 120'000;

    Folder folder_;
    Document document_;
    CalibrationPanel panel_{document_};

    template <class Widget>
    Widget* find(const char* name = nullptr) const {
        return panel_.currentWidget()->findChild<Widget*>(name);
    }
    QString path(const char* name) const { return (folder_ / name).c_str(); }
    std::string findings() const { return find<QTextEdit>("findings")->toPlainText().toStdString(); }
    void wait_for_job() const { QTRY_VERIFY_WITH_TIMEOUT(find<QPushButton>("stop")->isHidden(), patience); }

    void press(const char* button) const {
        QVERIFY2(find<QAbstractButton>(button)->isEnabled(), button);
        find<QAbstractButton>(button)->click();
        wait_for_job();
    }

    void name_file(const char* file) const {
        auto* dialog = find<QFileDialog>();
        QVERIFY(dialog != nullptr);
        dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path(file));
        static_cast<QDialog*>(dialog)->accept();
        QTRY_VERIFY(find<QFileDialog>() == nullptr);
        wait_for_job();
    }

private Q_SLOTS:
    void initTestCase() {
        panel_.resize(1200, 640);
        panel_.show();
        QVERIFY(!find<QPushButton>("check")->isEnabled());
        const auto peptides = write_small_run(folder_, 120);
        folder_.write("present.fasta", ">P\n" + peptides[0] + peptides[1] + peptides[2] + '\n');
        document_.search({{folder_ / "spectra.mgf"}, {folder_ / "proteins.fasta"}, {{"preset", {"ion-trap"}}}});
        QTRY_VERIFY_WITH_TIMEOUT(document_.file() != nullptr, patience);
        std::filesystem::remove(folder_ / "spectra.mgf");
        std::filesystem::remove(folder_ / "proteins.fasta");
    }

    void a_check_can_be_stopped() {
        find<QPushButton>("check")->click();
        QVERIFY(!find<QPushButton>("check")->isEnabled());
        press("stop");
        QCOMPARE(find<QLabel>("status")->text(), "Stopped.");
        QVERIFY(!find<Chart>()->has_data());
    }

    void the_open_results_are_checked_without_their_inputs() {
        auto* residues = find<QComboBox>("residues");
        residues->setCurrentIndex(residues->findData(1'000'000));
        find<QListWidget>("methods")
            ->findItems("Cross-correlation (XCorr) against all", Qt::MatchStartsWith)
            .at(0)
            ->setCheckState(Qt::Checked);
        press("check");
        VERIFY_HOLDS(findings(), "rank/saddlepoint: The E-values");
        VERIFY_HOLDS(findings(), "xcorr/saddlepoint: The E-values");
        const auto& figure = find<Chart>()->figure();
        QVERIFY(figure.x.log && figure.y.log);
        QCOMPARE(figure.series.size(), 5U); // Two bands, two methods and the diagonal
        find<QAction>("save-svg")->trigger();
        name_file("check.svg");
        VERIFY_HOLDS(read_text(folder_ / "check.svg"), "<svg");
        find<QComboBox>("figure")->setCurrentIndex(1);
        find<QAction>("save-tsv")->trigger();
        name_file("dpv.tsv");
        VERIFY_HOLDS(read_text(folder_ / "dpv.tsv"), "Observed DPV");
    }

    void a_random_database_is_written() {
        panel_.setCurrentIndex(1);
        press("random");
        find<QDoubleSpinBox>("millions")->setValue(0.02);
        find<QDialog>()->accept();
        name_file("random.fasta");
        VERIFY_HOLDS(read_text(folder_ / "random.fasta"), ">RANDOM_2\n");
    }

    void any_table_is_calibrated() {
        panel_.setCurrentIndex(1);
        folder_.write("<b>a.tsv", simulated_table(1e6, 1, "merit"));
        folder_.write("b.tsv", simulated_table(1e8, 2, "merit"));
        folder_.write("c.tsv", simulated_table(1e7, 3, "merit"));
        find<SearchList>()->add_files({path("<b>a.tsv"), path("b.tsv"), path("c.tsv")});
        wait_for_job();
        find<QComboBox>("score")->setCurrentText("merit");
        find<QComboBox>("kind")->setCurrentText("Higher is better");
        find<QDialog>()->accept();
        auto* table = find<QTableWidget>("searches");
        table->item(2, 0)->setCheckState(Qt::Unchecked);
        press("fit");
        VERIFY_HOLDS(findings(), "give its database's residues");
        table->item(0, 2)->setText("many");
        VERIFY_HOLDS(findings(), "not a number of residues");
        for (int row = 0; const char* size : {"1,000,000", "1e8", "10 000 000"}) {
            table->item(row++, 2)->setText(size);
        }
        press("fit");
        VERIFY_HOLDS(findings(), "<b>a.tsv, calibrated");
        QCOMPARE(find<Chart>()->figure().title, "Before the collapse");

        press("save");
        name_file("merit.json");
        find<QComboBox>("calibration")->setCurrentIndex(0);
        QVERIFY(!find<QPushButton>("apply")->isEnabled());
        press("open");
        name_file("merit.json");
        press("verify");
        VERIFY_HOLDS(findings(), "c.tsv, calibrated: The E-values can be believed");
        press("apply");
        name_file("applied.tsv");
        VERIFY_HOLDS(read_text(folder_ / "applied.tsv"), "e_value");

        press("remove");
        press("add");
        name_file("random.fasta");
        VERIFY_HOLDS(findings(), "not an engine's results");
        QCOMPARE(table->rowCount(), 2);
    }

    void a_known_mixture_is_judged() {
        panel_.setCurrentIndex(2);
        QVERIFY(!find<QPushButton>("assess")->isEnabled());
        find<FileChoice>("present")->findChild<QAbstractButton*>("choose")->click();
        name_file("present.fasta");
        press("clusters");
        press("assess");
        VERIFY_HOLDS(findings(), "Peptail: 3 hits are true");
        QCOMPARE(find<QComboBox>("figure")->count(), 6);
        press("save");
        name_file("reduced.fasta");
        VERIFY_HOLDS(read_text(folder_ / "reduced.fasta"), " a random protein\n");
    }
};

PEPTAIL_SUITE(CalibrationPanelTest)
#include "calibration_panel_test.moc"
