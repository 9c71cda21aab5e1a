#include "core/pipeline/batch_reader.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class BatchReaderTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void a_whole_head_is_as_long_as_if_its_run_were_read_alone() {
        const Folder folder;
        const auto run_of = [&](const std::string& name, std::size_t count) {
            Random random(1);
            return folder.write(name, to_mgf(std::vector(count, synthetic_spectrum({"PEPTIDEK", {}}, random))));
        };
        const auto brief = run_of("brief.mgf", 3);
        const auto lengthy = run_of("lengthy.mgf", 50);
        constexpr double share = 1.0 / 1024;
        const auto alone = BatchReader({lengthy}).next({}, share).spectra.size();
        QVERIFY(alone > 3 && alone < 50);
        QCOMPARE(BatchReader({brief, lengthy}).next({}, share).spectra.size(), alone);

        BatchReader reader({brief, lengthy});
        reader.keep_heads_whole();
        QCOMPARE(reader.next({}, share).spectra.size(), 3 + alone);
        QCOMPARE(reader.next({}).spectra.size(), 50 - alone);
        QVERIFY(reader.next({}).spectra.empty());
    }
};

PEPTAIL_SUITE(BatchReaderTest)
#include "batch_reader_test.moc"
