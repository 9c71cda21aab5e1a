#include "tests/simulated_engine.h"
#include "tests/support.h"

#include <QProcess>

using namespace peptail::test;

class CalibrateTest : public QObject {
    Q_OBJECT

    Folder folder_;

    /// The exit status, a colon, and all that was printed.
    std::string run(const QString& arguments) const {
        QProcess process;
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.setWorkingDirectory((folder_ / "").c_str());
        process.start((program_folder() / "peptail-cli").c_str(), arguments.split(' '));
        process.waitForFinished(300'000);
        return std::to_string(process.exitCode()) + ": " + process.readAll().toStdString();
    }

private Q_SLOTS:
    void random_db_writes_fasta_and_spares_its_inputs() {
        folder_.write("sample.fasta", ">P\nAAWWKWAWAK\n");
        const auto call =
            QString("random-db --residues 2e4 --seed 3 --exclude sample.fasta --frequencies sample.fasta --out ");
        VERIFY_HOLDS(run(call + "random.fasta"), "0: random.fasta holds 20000 random residues");
        const auto text = read_text(folder_ / "random.fasta");
        QVERIFY(text.starts_with(">RANDOM_1\n") && text.find("WAWAA") != std::string::npos);
        QVERIFY(text.find("WAWAK") == std::string::npos);
        VERIFY_HOLDS(run(call + "./sample.fasta"), "1: peptail-cli: ./sample.fasta: it is an input");
        VERIFY_HOLDS(run("random-db --residues 0.5 --out x"), "2: ");
        VERIFY_HOLDS(run("random-db --residues 9 --enzyme spoon --out x"), "2: ");
    }

    void an_engine_is_fitted_verified_and_applied() {
        folder_.write("a.tsv", simulated_table(1e6, 1));
        folder_.write("b.tsv", simulated_table(1e8, 2));
        folder_.write("c.tsv", simulated_table(1e7, 3));
        VERIFY_HOLDS(run("calibrate fit a.tsv b.tsv --out fit"), "2: peptail-cli: a.tsv names no FASTA");
        QVERIFY(!std::filesystem::exists(folder_ / "fit"));
        VERIFY_HOLDS(run("calibrate fit a.tsv b.tsv --residues 1e6,1e8 --out fit"), "0: For the score xcorr");
        VERIFY_HOLDS(read_text(folder_ / "fit/after-collapse.tsv"), "\nb.tsv (1e+08 residues)\t");
        const auto fitted = QString(" c.tsv --calibration fit/calibration.json --residues ");
        VERIFY_HOLDS(run("calibrate verify" + fitted + "1e7"), "can be believed");
        VERIFY_HOLDS(run("calibrate verify" + fitted + "1e6"), "too small");
        VERIFY_HOLDS(run("calibrate apply" + fitted + "1e7 --out e.tsv"), "0: e.tsv holds 12000 hits of 2000 spectra");
        VERIFY_HOLDS(run("calibrate verify e.tsv"), "can be believed");
        VERIFY_HOLDS(run("calibrate apply" + fitted + "1e7 --out c.tsv"), "would be overwritten");
        VERIFY_HOLDS(run("calibrate apply c.tsv --calibration sequest-2007 --residues 1e8 --out s.tsv"),
                     "One laboratory's");
        VERIFY_HOLDS(run("calibrate formulas"), "omssa-2007");
        VERIFY_HOLDS(run("calibrate describe c.tsv"), "Spectra: 2000\nHits: 12000");
    }

    void the_example_is_checked_and_judged() {
        VERIFY_HOLDS(run("example --out example"), "0: ");
        VERIFY_HOLDS(run("calibrate check example/results.peptail --residues 3e6 --out check"), "can be believed");
        const auto pooled = run("calibrate check example/results.peptail --residues 1e6 --spectra 200 --databases 6");
        VERIFY_HOLDS(pooled, "from E = 0.01 to 1");
        VERIFY_HOLDS(pooled, "6 such databases were pooled. It would take");
        VERIFY_HOLDS(run("calibrate verify example/psms.tsv"), "0: psms.tsv looks like a search of a real database");
        VERIFY_HOLDS(read_text(folder_ / "check/false-hits.tsv"), "95% sampling band");
        VERIFY_HOLDS(run("calibrate check example/results.peptail --method rank/clt/x"), "2: ");

        const auto proteins = read_text(source_folder() / "resources/example/proteins.fasta");
        const auto trypsin = proteins.find(">P00761|TRYP_PIG");
        folder_.write("trypsin.fasta", proteins.substr(trypsin, proteins.find('>', trypsin + 1) - trypsin));
        VERIFY_HOLDS(
            run("calibrate mixture example/results.peptail --present trypsin.fasta --remove-clusters --out mix"),
            "0: 66 of the 4283 proteins");
        const auto reduced = read_text(folder_ / "mix/without-homologs.fasta");
        QVERIFY(reduced.find("TRYP_PIG") != std::string::npos && reduced.find("TRY1_BOVIN") == std::string::npos);
    }
};

PEPTAIL_SUITE(CalibrateTest)
#include "calibrate_test.moc"
