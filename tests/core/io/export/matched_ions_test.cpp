#include "tests/core/io/export/awkward_exports.h"

#include <set>

using namespace peptail;
using namespace peptail::test;

class MatchedIonsTest : public QObject, private AwkwardExports {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { search_and_export(); }

    void matched_ions_are_those_that_the_spectrum_was_made_of() {
        std::set<std::string> ions;
        for (auto row : table("out/matched-ions.tsv", "file")) {
            if (row["file"] == "run.mzML.gz" && row["spectrum_index"] == "4" &&
                std::abs(std::stod(row["error_ppm"])) <= 2) {
                ions.insert(row["ion"]);
                COMPARE_NEAR(std::stod(row["calculated_mz"]),
                             row["ion"] == "y1" ? 175.11895 : std::stod(row["observed_mz"]), 0.004);
            }
        }
        QVERIFY(ions.size() >= 24 && ions.contains("y1") && ions.contains("b12"));
    }
};

PEPTAIL_SUITE(MatchedIonsTest)
#include "matched_ions_test.moc"
