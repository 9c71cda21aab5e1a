#include "core/io/engines/engine_results.h"
#include "tests/core/io/engines/engine_seeds.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class EngineResultsTest : public QObject, private EngineSeeds {
    Q_OBJECT

    Folder folder_;

    std::string refusal(const std::string& content, const ImportOptions& options = {}) const {
        return error_of([&] { read_engine_results(folder_.write("bad.txt", content), options); });
    }

private Q_SLOTS:
    void every_format_gives_the_same_hits_data() {
        QTest::addColumn<QString>("format");
        QTest::newRow("pepxml/two.pep.xml") << "pepXML";
        QTest::newRow("mzidentml/two.mzid") << "mzIdentML";
        QTest::newRow("tandem/two.xml") << "X!Tandem XML";
        QTest::newRow("sqt/two.sqt") << "SQT";
        QTest::newRow("table/two.pin") << "Percolator pin";
        QTest::newRow("table/comet.txt") << "Comet table";
        QTest::newRow("table/msgf.tsv") << "MS-GF+ table";
        QTest::newRow("table/omssa.csv") << "OMSSA table";
        QTest::newRow("table/spreadsheet.csv") << "table";
    }

    void every_format_gives_the_same_hits() {
        QFETCH(QString, format);
        const auto text = read_text(seed(QTest::currentDataTag()));
        std::string utf16 = "\xFF\xFE";
        for (const char byte : text) {
            utf16 += {byte, '\0'};
        }
        for (const auto& content : {text, utf16}) {
            const auto results = read_engine_results(folder_.write("no-suffix", content));
            QCOMPARE(results.format, format.toStdString());
            QCOMPARE(results.reported.score, "e-value");
            QCOMPARE(results.reported.spectra.size(), 2U);
            QVERIFY(results.warnings.empty());
            QVERIFY(results.reported.hits == (std::vector<ReportedHit>{{0, 0.0015, "PEPTMDEK", "P1;DECOY_P2"},
                                                                       {0, 12, "SAMPLER", "DECOY_P3", true},
                                                                       {1, 0.25, "ELVISK", "P4"}}));
        }
    }

    void a_score_has_one_name_in_every_format() {
        for (const char* name : {"pepxml/two.pep.xml", "sqt/two.sqt", "table/comet.txt"}) {
            const auto reported = read_engine_results(seed(name), {.score = "Comet:XCorr"}).reported;
            QCOMPARE(reported.engine + ' ' + reported.score, "Comet xcorr");
            QCOMPARE(reported.ln_x(reported.hits[0]), -3.5);
        }
    }

    void bad_files_are_refused_with_the_place_and_the_cause() {
        VERIFY_HOLDS(refusal("scan,expect\n1,0.5\n2,high\n"), R"(bad.txt, line 3: the score "expect" is "high")");
        VERIFY_HOLDS(refusal("scan,expect\n1,-0.5\n"), "of 0 or more");
        VERIFY_HOLDS(refusal("scan;expect\n1;0,5\n2;1.234\n"), "line 3: the column has both points and commas");
        VERIFY_HOLDS(refusal("scan,charge,expect\n1,2,0.5\n2,3"), "line 3: the row ends before");
        VERIFY_HOLDS(refusal("scan,expect,protein\n1,0.5,\"open\n"), "not closed");
        VERIFY_HOLDS(refusal("scan,expect\n"), "no hit");
        VERIFY_HOLDS(refusal("scan,expect\n1,0.5\n,0.7\n"), "line 3: the hit names no spectrum");
        VERIFY_HOLDS(refusal("1,0.5\n2,0.7\n"), "row of column names");
        VERIFY_HOLDS(refusal("scan,expect\n1,0.5\n", {.peptide_column = "seq"}), "no column \"seq\"");
        VERIFY_HOLDS(refusal("<mzML/>"), "not pepXML");
        VERIFY_HOLDS(refusal(">P1\nPEPTIDE\n"), "not an engine's results");
        VERIFY_HOLDS(refusal("PK\x03\x04zip"), "workbook");
        VERIFY_HOLDS(refusal(read_text(seed("pepxml/two.pep.xml")).substr(0, 700)), "cut short");
        VERIFY_HOLDS(refusal(read_text(seed("sqt/two.sqt")) + "M\t2\t2"), "line 12: an M line");
        VERIFY_HOLDS(refusal(replaced(read_text(seed("mzidentml/two.mzid")), "id=\"c\"", "id=\"d\"")),
                     "does not define");
    }
};

PEPTAIL_SUITE(EngineResultsTest)
#include "engine_results_test.moc"
