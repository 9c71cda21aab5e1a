#include "core/io/engines/engine_results.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class EngineSamplesTest : public QObject {
    Q_OBJECT

    static ReportedHits sample(const std::string& name) {
        return read_engine_results(shared_data() / "results" / name).reported;
    }

private Q_SLOTS:
    void initTestCase() {
        if (!std::filesystem::is_directory(shared_data() / "results")) {
            QSKIP("The public data is not there.");
        }
    }

    void each_sample_is_read_data() {
        QTest::addColumn<QString>("summary"); // The engine, the score, the spectra and the first hit
        QTest::newRow("comet.pep.xml") << "Comet e-value 107 AEPESDLPR 9.7";
        QTest::newRow("comet.txt") << "Comet e-value 1018 QNPELLK 6.21";
        QTest::newRow("comet_1.2.mzid") << "Comet e-value 122 DCGSESLGMER 11";
        QTest::newRow("fragpipe_psm.tsv") << "MSFragger e-value 5 SEDCFILDHGK 0.0126496";
        QTest::newRow("msgfplus.mzid") << "MS-GF+ e-value 106 ISELFDKLDSMSVDK 0.00394428";
        QTest::newRow("omssa.csv") << "OMSSA e-value 62 SHCIAEVEK 7.11808e-05";
        QTest::newRow("percolator_crux.pin") << " xcorr 300 SGLIVEIQGVQK 0.565191";
        QTest::newRow("sage.tsv") << "Sage hyperscore 1 LQSRPAAPPAPGPGQLTLR 72.2659";
        QTest::newRow("sequest.sqt") << "SEQUEST xcorr 22 YLRHRIADYDYE 1.2841";
        QTest::newRow("xtandem_bsa.xml") << "X!Tandem e-value 2 SHCIAEVEK 3.4e-05";
    }

    void each_sample_is_read() {
        const auto read = sample(QTest::currentDataTag());
        QTEST(QString("%1 %2 %3 %4 %5")
                  .arg(read.engine.c_str(), read.score.c_str())
                  .arg(read.spectra.size())
                  .arg(read.hits[0].peptide.c_str())
                  .arg(read.hits[0].score),
              "summary");
    }

    void two_formats_of_one_search_agree() { QVERIFY(sample("msgfplus.tsv").hits == sample("msgfplus.mzid").hits); }
};

PEPTAIL_SUITE(EngineSamplesTest)
#include "engine_samples_test.moc"
