#include "core/io/files/pending_file.h"
#include "tests/support.h"

#include <QDir>
#include <SQLiteCpp/SQLiteCpp.h>

#include <fstream>

using namespace peptail;
using namespace peptail::test;

class PendingFileTest : public QObject {
    Q_OBJECT

    static void write_whole(const Path& target, std::string_view content) {
        const PendingFile file(target);
        file.write(content);
        file.commit();
    }

private Q_SLOTS:
    void a_name_in_any_script_reaches_the_disk() {
        const Folder folder;
        write_whole(folder / "Zoë 肽 🧪.tsv", "a\nb\n");
        const QDir listing((folder / "").string().c_str());
        QCOMPARE(listing.entryList(QDir::Files | QDir::Hidden), QStringList{"Zoë 肽 🧪.tsv"});
        QCOMPARE(read_text(folder / "Zoë 肽 🧪.tsv"), "a\nb\n");
    }

    void a_database_that_is_open_can_be_replaced() {
        const Folder folder;
        const auto path = folder / "results.peptail";
        {
            SQLite::Database open(path, SQLite::OPEN_READWRITE | SQLite::OPEN_CREATE);
            open.exec("CREATE TABLE earlier (x); INSERT INTO earlier VALUES (7)");
            QVERIFY(!has_lost_its_name(open.getHandle()));
            write_whole(path, "later");
            QVERIFY(has_lost_its_name(open.getHandle()));
            QCOMPARE(read_text(path), "later");
            QCOMPARE(open.execAndGet("SELECT x FROM earlier").getInt(), 7);
        }
        QCOMPARE(std::distance(std::filesystem::directory_iterator(folder / ""), {}), 1);
    }

#ifdef _WIN32
    void a_file_that_a_spreadsheet_holds_stays_as_it_was() {
        const Folder folder;
        const auto path = folder.write("psms.tsv", "earlier");
        const std::ifstream held(path);
        VERIFY_HOLDS(error_of([&] { write_whole(path, "later"); }), "another program has it open");
        QCOMPARE(read_text(path), "earlier");
    }
#endif
};

PEPTAIL_SUITE(PendingFileTest)
#include "pending_file_test.moc"
