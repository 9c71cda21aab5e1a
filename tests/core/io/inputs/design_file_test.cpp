#include "core/io/inputs/design_file.h"
#include "core/io/inputs/impurity_table.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class DesignFileTest : public QObject {
    Q_OBJECT

    Folder folder_;

    std::string rows_in(std::string_view text) const {
        const auto whole = design_text(read_design(folder_.write("design.txt", text)).rows);
        return whole.substr(whole.find('\n') + 1);
    }
    std::string error_in(std::string_view text) const {
        return error_of([&] { rows_in(text); });
    }
    double share_at(std::string_view table, double mz) const {
        double share = 0;
        for (const auto& one : read_impurities(folder_.write("lot.txt", table))) {
            share += std::abs(one.mz - mz) < 0.002 ? one.share : 0;
        }
        return share;
    }

private Q_SLOTS:
    void a_spreadsheets_design_is_read_as_it_is_saved() {
        QCOMPARE(rows_in("\xEF\xBB\xBFMy study\r\n;;\r\nSample Name;Notes;File name;Fraction;\r\n\"M\xC3\xBC; 1\";x; "
                         "a.raw ;2,0;\r\n;;;\r\n"),
                 "a.raw\tM\xC3\xBC; 1\t2\t\t\n");
    }

    void sdrf_and_openms_designs_are_read() {
        QCOMPARE(rows_in("source name\tcomment[label]\tcomment[data file]\tcomment[fraction identifier]\tfactor "
                         "value[drug]\tfactor value[time]\n"
                         "s1\tAC=MS:1002038;NT=label free sample\ta.raw\t3\tyes\t2 h\ns2\tTMT127C\tb.raw\tnot "
                         "available\tno\tnot applicable\n"),
                 "a.raw\ts1\t3\tyes, 2 h\t\nb.raw\ts2\t1\tno\t127C\n");
        QCOMPARE(rows_in("Fraction_Group\tFraction\tSpectra_"
                         "Filepath\tLabel\tSample\n1\t1\ta\t1\t1\n1\t1\ta\t4\t2\n\nSample\tMSstats_Condition\n2\tko\n"),
                 "a\t1\t1\t\t114\na\t2\t1\tko\t117\n");
    }

    void a_fault_is_named_with_its_line() {
        VERIFY_HOLDS(error_in("file,condition\na,b\n"), "line 1: a design needs the columns file and sample");
        VERIFY_HOLDS(error_in("file,sample\na,\n"), "line 2: the row needs a file and a sample");
        VERIFY_HOLDS(error_in("file,sample\na,x,y\n"), "line 2: the row has more cells");
        VERIFY_HOLDS(error_in("file,sample\na,x\n\na,y\n"), "line 4: line 2 has the file a too");
        VERIFY_HOLDS(error_in("file,sample,condition\na,x,1\nb,x,2\n"), "line 3: line 2 gives the sample");
        VERIFY_HOLDS(error_in("file,sample,fraction\na,x,1.5\n"), "line 2: the fraction");
        VERIFY_HOLDS(error_in("file,sample,channel\na,x,140\n"), "line 2: there is no channel");
        VERIFY_HOLDS(error_in("file,sample\n\"a,x\n"), "line 2: a quoted cell is not closed");
    }

    void impurities_fall_where_their_isotopes_do() {
        const auto* plain = "channel;-2;-1;+1;+2\n127N;0;0,5;5,5;0\n";
        COMPARE_NEAR(share_at(plain, 128.1281), 0.055, 1e-9);
        COMPARE_NEAR(share_at(plain, 127.1248), 0.94, 1e-9);
        const auto* sheet =
            "Mass Tag\t-13C\t-15N\tMonoisotopic\t+15N\t+13C\nTMTpro-127N\tN/A\t5%\t100%\tN/A\t20% (128N)\n";
        COMPARE_NEAR(share_at(sheet, 126.1277), 0.04, 1e-9);
        COMPARE_NEAR(share_at(sheet, 127.1248), 0.8, 1e-9);
        VERIFY_HOLDS(error_of([&] { share_at("channel,-1,+1\n126,0,much\n", 0); }), "line 2: ");
    }

    void no_column_of_impurities_is_passed_over() {
        COMPARE_NEAR(share_at("channel,mass,-3,-1.0e0,+1\n131,131.1382,1,2,0\n", 128.1281), 0.01, 1e-9);
        COMPARE_NEAR(share_at("channel,mass,-3,-1.0e0,+1\n131,131.1382,1,2,0\n", 130.1348), 0.02, 1e-9);
        VERIFY_HOLDS(error_of([&] { share_at("channel,-1,+1,plus two\n126,0,5,0.3\n", 0); }), "plus two");
    }

    void a_no_break_space_is_a_space() {
        QCOMPARE(rows_in("file,sample\xC2\xA0\nx.raw\xC2\xA0,wild\xC2\xA0type\n"), "x.raw\twild type\t1\t\t\n");
    }
};

PEPTAIL_SUITE(DesignFileTest)
#include "design_file_test.moc"
