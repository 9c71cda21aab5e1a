#include "core/io/export/xlsx_writer.h"
#include "tests/workbook.h"

using namespace peptail;
using namespace peptail::test;

class XlsxWriterTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void text_stays_text_and_numbers_keep_their_digits() {
        NEEDS_PROGRAM("unzip");
        const Folder folder;
        const PendingFile file(folder / "a.xlsx");
        XlsxWriter writer(file);
        writer.add_sheet("Cells", {{"cell"}});
        const std::vector<std::string> texts{"=1+1", "SEPT2", "1e5", "007", "<b>&", "café"};
        for (const auto& text : texts) {
            writer.add_row({text});
        }
        writer.add_row({1.234567e-40});
        writer.add_row({std::string("_x0041_")});
        writer.add_row({std::string(40'000, 'A')});
        writer.close();
        file.commit();
        auto rows = sheet_of(folder / "a.xlsx", 1);
        QCOMPARE(rows.size(), 10U);
        for (std::size_t row = 1; const auto& text : texts) {
            QCOMPARE(rows[row]["A"].type, "inlineStr");
            QCOMPARE(rows[row++]["A"].text, text.c_str());
        }
        QCOMPARE(rows[7]["A"].type, "");
        COMPARE_NEAR(rows[7]["A"].text.toDouble() * 1e40, 1.234567, 1e-9);
        QCOMPARE(rows[8]["A"].text, "_x005F_x0041_");
        QVERIFY(rows[9]["A"].text.size() == 32'767 && rows[9]["A"].text.endsWith("too long for a cell]"));
    }

    void rows_that_do_not_fit_go_on_in_another_sheet() {
        NEEDS_PROGRAM("unzip");
        const Folder folder;
        const PendingFile file(folder / "a.xlsx");
        XlsxWriter writer(file, 3);
        writer.add_sheet("Cells", {{"number"}});
        for (const double number : {1, 2, 3}) {
            writer.add_row({number});
        }
        writer.close();
        file.commit();
        auto second = sheet_of(folder / "a.xlsx", 2);
        QCOMPARE(sheet_of(folder / "a.xlsx", 1).size(), 3U);
        QVERIFY(second.size() == 2 && second[0]["A"].text == "number" && second[1]["A"].text == "3");
    }
};

PEPTAIL_SUITE(XlsxWriterTest)
#include "xlsx_writer_test.moc"
