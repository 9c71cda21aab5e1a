#include "core/io/engines/calibration_file.h"
#include "core/io/engines/protein_files.h"
#include "core/pipeline/engine_calibration.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class EngineFilesTest : public QObject {
    Q_OBJECT

    Folder folder_;

    static Path seed(const std::string& name) { return source_folder() / "tests/fuzz/seeds" / name; }

    std::string refusal(const std::string& content, const ImportOptions& options = {}) const {
        return error_of([&] { read_engine_results(folder_.write("bad.txt", content), options); });
    }

    static std::string replaced(std::string text, const std::string& from, const std::string& to) {
        return text.replace(text.find(from), from.size(), to);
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

    void any_table_is_read_by_chosen_columns() {
        const auto file = folder_.write("own.csv", "Nr,Folge,Güte\n1,AAK,\"−2,5\"\n1,CCK,NA\n2,DDK,\"0,5\"\n");
        QCOMPARE(preview_engine_results(file).scores, (std::vector<std::string>{"Nr", "Güte"}));
        VERIFY_HOLDS(error_of([&] { read_engine_results(file); }), "line 2: no score has a known name");
        VERIFY_HOLDS(error_of([&] { read_engine_results(file, {"Güte"}); }), "give its kind");
        const auto results = read_engine_results(file, {"Güte", ScoreKind::lower_is_better, "nr", "Folge"});
        QVERIFY(results.reported.hits == (std::vector<ReportedHit>{{0, -2.5, "AAK"}, {1, 0.5, "DDK"}}));
        VERIFY_HOLDS(results.warnings.at(0), "1 hits with no Güte");
        VERIFY_HOLDS(read_engine_results(folder_.write("one.txt", "expect\n0,5\n2\n")).warnings.at(0),
                     "spectrum of its own");
    }

    void a_scan_of_minus_one_names_no_spectrum() {
        const auto text = read_text(seed("table/msgf-without-scans.tsv"));
        const auto titled = read_engine_results(folder_.write("titled.tsv", text));
        QCOMPARE(titled.reported.spectra, (std::vector<std::string>{"run first", "run second", "run 7"}));
        QVERIFY(titled.warnings.empty());
        const auto untitled = read_engine_results(folder_.write("untitled.tsv", replaced(text, "Title", "Remark")));
        QCOMPARE(untitled.reported.spectra.size(), 4U);
        VERIFY_HOLDS(untitled.warnings.at(0), "untitled.tsv gives -1 for the spectrum in 3 rows");
    }

    void a_hit_keeps_a_protein_whose_name_ends_another() {
        const auto file =
            folder_.write("rows.csv", "scan,peptide,protein,expect\n1,AAK,DECOY_P1,0.5\n1,AAK,P1,0.5\n1,AAK,P1,0.5\n");
        QVERIFY(read_engine_results(file).reported.hits == (std::vector<ReportedHit>{{0, 0.5, "AAK", "DECOY_P1;P1"}}));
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

    void the_named_database_is_counted_with_the_decoys_made_for_it() {
        const auto file = folder_.write("comet.pep.xml", read_text(seed("pepxml/two.pep.xml")));
        const auto results = read_engine_results(file);
        QCOMPARE(named_database_size(file, results), 0.0);
        folder_.write("db.fasta", ">P1 name\nPEPT\nMDEK*\n>P4\nELVISK\n");
        QCOMPARE(named_database_size(file, results), 28.0);
        folder_.write("db.fasta", ">P1 name\nPEPTMDEK\n>DECOY_P3\nSAMPLER\n");
        QCOMPARE(named_database_size(file, results), 15.0);
    }

    void a_version_1_calibration_is_read_applied_and_written_again() {
        const auto calibration = read_calibration(seed("calibration/version-1.json"));
        QVERIFY(read_calibration(folder_.write("again.json", calibration_json(calibration))) == calibration);
        const auto report =
            apply_calibration({.path = seed("sqt/two.sqt"), .residues = 1e9}, calibration, folder_ / "out.tsv");
        QVERIFY(report.warnings.empty());
        const auto hits = read_engine_results(folder_ / "out.tsv").reported.hits;
        COMPARE_NEAR(hits.at(0).score, std::exp(-4), 1e-7);
        COMPARE_NEAR(hits.at(1).score, std::exp(1.5), 1e-5);
        QVERIFY(hits[1].decoy);
        COMPARE_NEAR(calibration.e_value(5, 1e9 / std::exp(4)), std::exp(-12), 1e-12);
    }

    void a_calibration_that_does_not_suit_is_noticed() {
        const auto& sequest = published_calibrations().front().calibration;
        const auto warnings =
            apply_calibration({.path = seed("sqt/two.sqt"), .residues = 1e4}, sequest, folder_ / "out.tsv").warnings;
        VERIFY_HOLDS(warnings.at(0), "made for SEQUEST");
        VERIFY_HOLDS(warnings.at(1), "searched 1e+04 residues");
        const std::vector<EngineFile> filtered = {{seed("tandem/two.xml")}};
        VERIFY_HOLDS(verify_engine(filtered, {}, 1).warnings.at(0), "only 2 of the 40 spectra");
        VERIFY_HOLDS(error_of([&] { verify_engine(filtered, sequest, 1); }), "no score \"xcorr\"");
    }

    void a_damaged_or_newer_calibration_is_refused() {
        const auto text = read_text(seed("calibration/version-1.json"));
        const auto error = [&](const std::string& content) {
            return error_of([&] { read_calibration(folder_.write("bad.json", content)); });
        };
        VERIFY_HOLDS(error(replaced(text, "\"version\": 1", "\"version\": 2")), "newer Peptail");
        VERIFY_HOLDS(error(replaced(text, "-6.0", "6.0")), "must rise");
        VERIFY_HOLDS(error(replaced(text, "-0.25", "\"x\"")), "\"alpha\"");
        VERIFY_HOLDS(error(text.substr(0, 100)), "cut short");
        VERIFY_HOLDS(error("[]"), "not a calibration");
    }

    void frequencies_come_from_a_list_or_a_database() {
        const auto listed = read_frequencies(seed("frequencies/three.csv"));
        QCOMPARE((std::vector{listed['A' - 'A'], listed['K' - 'A'], listed['W' - 'A']}),
                 (std::vector{0.5, 25.0, 15.0}));
        QCOMPARE(read_frequencies(folder_.write("f.fasta", ">P\nWWXAW\n"))['W' - 'A'], 3.0);
        VERIFY_HOLDS(error_of([&] { read_frequencies(folder_.write("f.txt", "A 1\nC -1\n")); }), "line 2");
        VERIFY_HOLDS(error_of([&] { read_frequencies(folder_.write("f.txt", "A 1\na 2\n")); }), "listed twice");
    }
};

PEPTAIL_SUITE(EngineFilesTest)
#include "engine_files_test.moc"
