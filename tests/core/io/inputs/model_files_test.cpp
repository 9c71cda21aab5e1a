#include "core/io/inputs/model_files.h"
#include "tests/samples.h"

using namespace peptail;
using namespace peptail::test;

class ModelFilesTest : public QObject {
    Q_OBJECT

    Folder folder_;

private Q_SLOTS:
    void a_fragment_model_may_have_been_through_a_spreadsheet() {
        const auto text = to_text(shipped_fragment_model());
        for (const auto& saved :
             {'"' + replaced(replaced(text, "\t", "\"\t\""), "\n", "\"\r\n\""), replaced(text, "\n", "\n  \n"),
              replaced(replaced(text, "\t", ";"), ".", ","), replaced(replaced(text, "\t", ","), "\n", ",,\n")}) {
            QVERIFY(read_fragment_model(folder_.write("model.csv", saved)) == shipped_fragment_model());
        }
    }
};

PEPTAIL_SUITE(ModelFilesTest)
#include "model_files_test.moc"
