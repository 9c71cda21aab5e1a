#include "core/support/text.h"
#include "tests/core/io/export/awkward_exports.h"

#include <set>

using namespace peptail;
using namespace peptail::test;

class PinTest : public QObject, private AwkwardExports {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { search_and_export(); }

    void pin_has_every_hit_with_numbers_for_features() {
        const auto rows = table("out/results.pin", "SpecId");
        QCOMPARE(rows.size(), table("out/psms.tsv", "file").size());
        std::set<std::string> ids;
        std::set<std::string> scans;
        std::set<std::string> labels;
        for (auto row : rows) {
            ids.insert(row["SpecId"]);
            scans.insert(row["ScanNr"]);
            labels.insert(row["Label"]);
            QCOMPARE(row["Proteins"].starts_with("DECOY_"), row["Label"] == "-1");
            QCOMPARE(std::ranges::count_if(row, [](const auto& cell) { return !parse_number<double>(cell.second); }),
                     5);
        }
        QVERIFY(ids.size() == rows.size() && scans.size() == 12 && labels.size() == 2);
        QCOMPARE(rows[0].at("Peptide"), "M.n[+42.0106]SDAAVDTSSEITTK.Q");
    }
};

PEPTAIL_SUITE(PinTest)
#include "pin_test.moc"
