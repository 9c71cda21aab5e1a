#include "core/io/engines/protein_files.h"
#include "core/pipeline/engine_calibration.h"
#include "tests/core/io/engines/engine_seeds.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class ProteinFilesTest : public QObject, private EngineSeeds {
    Q_OBJECT

    Folder folder_;

private Q_SLOTS:
    void the_named_database_is_counted_with_the_decoys_made_for_it() {
        const auto file = folder_.write("comet.pep.xml", read_text(seed("pepxml/two.pep.xml")));
        const auto results = read_engine_results(file);
        QCOMPARE(named_database_size(file, results), 0.0);
        folder_.write("db.fasta", ">P1 name\nPEPT\nMDEK*\n>P4\nELVISK\n");
        QCOMPARE(named_database_size(file, results), 28.0);
        folder_.write("db.fasta", ">P1 name\nPEPTMDEK\n>DECOY_P3\nSAMPLER\n");
        QCOMPARE(named_database_size(file, results), 15.0);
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

PEPTAIL_SUITE(ProteinFilesTest)
#include "protein_files_test.moc"
