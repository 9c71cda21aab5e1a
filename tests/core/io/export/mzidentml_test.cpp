#include "tests/core/io/export/awkward_exports.h"
#include "tests/outputs.h"

using namespace peptail;
using namespace peptail::test;

class MzidentmlTest : public QObject, private AwkwardExports {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { search_and_export(); }

    void idconvert_reads_the_same_hits_from_mzidentml() {
        NEEDS_PROGRAM("idconvert");
        const auto outcome = run_in(folder_, "idconvert out/results.mzid -o from-mzid -e .mzid");
        QVERIFY2(outcome.status == 0, outcome.error.c_str());
        const auto back = std::filesystem::directory_iterator(folder_ / "from-mzid")->path();
        QCOMPARE(hits_in(back), hits_searched([](const auto& one) {
                     return one.run == 0 ? fmt::format("index={}", one.index) : one.spectrum.id;
                 }));

        // It writes the names of its own copy of the vocabularies.
        const auto terms_in = [](const Path& path) {
            std::map<std::string, std::string> names;
            for (auto& one : elements_of(path)) {
                names[one["accession"]] = one[""] == "cvParam" ? one["name"] : "";
            }
            return names;
        };
        auto theirs = terms_in(back);
        for (const auto& [accession, name] : terms_in(folder_ / "out/results.mzid")) {
            QCOMPARE(accession + theirs[accession], accession + name);
        }
    }
};

PEPTAIL_SUITE(MzidentmlTest)
#include "mzidentml_test.moc"
