#include "core/io/engines/engine_results.h"
#include "tests/core/io/engines/engine_seeds.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class TableReaderTest : public QObject, private EngineSeeds {
    Q_OBJECT

    Folder folder_;

private Q_SLOTS:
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
};

PEPTAIL_SUITE(TableReaderTest)
#include "table_reader_test.moc"
