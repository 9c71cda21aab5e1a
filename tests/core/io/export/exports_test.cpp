#include "tests/core/io/export/awkward_exports.h"

#include <QRegularExpression>

using namespace peptail;
using namespace peptail::test;

class ExportsTest : public QObject, private AwkwardExports {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { search_and_export(); }

    void no_output_has_a_formula_nan_or_infinity() {
        for (const auto& entry : std::filesystem::directory_iterator(folder_ / "out")) {
            const auto text =
                entry.path().extension() == ".peptail" ? "" : QString::fromStdString(read_text(entry.path()));
            QVERIFY2(!text.contains(QRegularExpression("(?im)\\b(nan|inf)\\b|(^|\t)\"?(=|@|-5 )")),
                     entry.path().string().c_str());
        }
        VERIFY_HOLDS(read_text(folder_ / "out/psms.tsv"), "\t\"'=1+1 & \"\"a\"\"\t<b> café\"\t");
    }
};

PEPTAIL_SUITE(ExportsTest)
#include "exports_test.moc"
