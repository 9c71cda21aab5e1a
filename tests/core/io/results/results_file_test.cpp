#include "core/inspection/result_tables.h"
#include "tests/core/inspected_run.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;
namespace fs = std::filesystem;

class ResultsFileTest : public QObject, private InspectedRun {
    Q_OBJECT

    Path copy_of_fixture(const char* name) const {
        fs::copy_file(source_folder() / "tests/fixtures/version-1.peptail", folder_ / name);
        return folder_ / name;
    }

private Q_SLOTS:
    void initTestCase() { search_small_run(); }

    void an_outline_leads_to_the_whole_of_an_old_file() {
        const auto path = copy_of_fixture("outline.peptail");
        const ResultsFile whole(path);
        const auto file = std::make_shared<const ResultsFile>(path, ResultsFile::Reading::outline);
        const ResultTables tables(file);
        QCOMPARE(file->outline().spectra.size(), 110U);
        QCOMPARE(file->outline().coeluted(1), whole.result().coeluted(1));
        for (std::size_t place = 0; place < 110; ++place) {
            const auto& spectrum = whole.result().spectra[place];
            QVERIFY(file->hits(place) == spectrum.matches.hits);
            QCOMPARE(tables.links[tables.peptide_in(place).value()].proforma, to_proforma(spectrum.best().peptide));
            QCOMPARE(tables.peptides_in(place).size(), spectrum.identifications().size());
        }
        QVERIFY(file->result().spectra == whole.result().spectra);
        QVERIFY(read_text(path) == read_text(source_folder() / "tests/fixtures/version-1.peptail"));
    }

    void reviews_follow_a_file_and_outlast_its_replacement() {
        const auto path = copy_of_fixture("reviewed.peptail");
        ResultsFile file(path);
        const Reviews first{{{3, 1}, {Verdict::accepted, "é'\n"}}, {{4, 2}, {Verdict::rejected, ""}}};
        file.store(first);
        QVERIFY(ResultsFile(path).reviews() == first);

        ResultsFile(copy_of_fixture("other.peptail")).save_as(path);
        VERIFY_HOLDS(error_of([&] { file.store({{{4, 2}, {}}}); }), "cannot be written");
        QVERIFY(ResultsFile(path).reviews().empty());
        VERIFY_HOLDS(error_of([&] { file.move_to(folder_ / "spectra.mgf"); }), "would be overwritten");
        file.move_to(folder_ / "moved.peptail");
        file.store({{{5, 1}, {Verdict::none, "later"}}});
        const Reviews expected{*first.begin(), {{5, 1}, {Verdict::none, "later"}}};
        QVERIFY(ResultsFile(folder_ / "moved.peptail").reviews() == expected);
    }
};

PEPTAIL_SUITE(ResultsFileTest)
#include "results_file_test.moc"
