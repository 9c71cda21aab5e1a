#include "core/results/result.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class RunTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void a_run_has_a_name_a_sample_and_its_instruments() {
        SearchResult result{.instruments = {{{10, true}}, {{3, false}}}};
        result.spectra = {{.run = 0, .instrument = 1}, {.run = 2, .instrument = 1}, {.run = 2, .instrument = 0}};
        result.set_runs({{"x/a.mzML.gz"}, {"x/b.mgf"}, {.path = "y/b.mgf", .sample = "treated"}});
        QCOMPARE(result.runs, (std::vector<std::string>{"a.mzML.gz", "x/b.mgf", "y/b.mgf"}));
        QCOMPARE(result.run_of(result.spectra[0]).sample, "a");
        QCOMPARE(result.run_details[1].sample, "x/b");
        QCOMPARE(result.run_details[2].sample, "treated");
        QVERIFY(result.run_details[0].instruments == std::vector{result.instruments[1]});
        QVERIFY(result.run_details[1].instruments.empty());
        QVERIFY(result.run_details[2].instruments == result.instruments);
    }
};

PEPTAIL_SUITE(RunTest)
#include "run_test.moc"
