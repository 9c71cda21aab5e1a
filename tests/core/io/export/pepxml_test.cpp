#include "tests/core/io/export/awkward_exports.h"
#include "tests/outputs.h"

#include <set>

using namespace peptail;
using namespace peptail::test;

class PepxmlTest : public QObject, private AwkwardExports {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { search_and_export(); }

    void idconvert_reads_the_same_hits_from_pepxml() {
        NEEDS_PROGRAM("idconvert");
        const auto outcome = run_in(folder_, "idconvert out/results.pep.xml -o from-pepxml -e .mzid");
        QVERIFY2(outcome.status == 0, outcome.error.c_str());
        const auto without_titles = [](std::vector<std::string> hits) { // It does not decode every character.
            std::ranges::for_each(
                hits, [](std::string& hit) { hit.erase(0, hit.starts_with("controller") ? 0 : hit.rfind('#')); });
            return hits;
        };
        QCOMPARE(without_titles(hits_in(std::filesystem::directory_iterator(folder_ / "from-pepxml")->path())),
                 without_titles(hits_searched([](const auto& one) { return one.spectrum.id; })));
    }

    void pepxml_keeps_titles_scans_and_flanks() {
        const auto elements = elements_of(folder_ / "out/results.pep.xml");
        QCOMPARE(column(elements, "spectrum_query", "spectrumNativeID").at(0), result_.spectra[0].spectrum.id);
        QCOMPARE(fmt::to_string(fmt::join(column(elements, "spectrum_query", "start_scan"), " ")),
                 "1 77 77 4 5 6 1 2 3 4 5 6");
        const auto names = column(elements, "spectrum_query", "spectrum");
        QCOMPARE(std::set(names.begin(), names.end()).size(), 12U);
        QCOMPARE(names.back(), "run.00006.00006.2");
        QCOMPARE(column(elements, "search_hit", "peptide_prev_aa").at(0), "M");
        const auto ends = column(elements, "search_hit", "num_tol_term"); // Of decoys too
        QCOMPARE(std::set(ends.begin(), ends.end()), std::set<std::string>{"2"});
        QCOMPARE(column(elements, "search_database", "local_path").at(0), awkward_fasta_name);
    }
};

PEPTAIL_SUITE(PepxmlTest)
#include "pepxml_test.moc"
