#include "tests/core/io/export/awkward_exports.h"

using namespace peptail;
using namespace peptail::test;

class MztabTest : public QObject, private AwkwardExports {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { search_and_export(); }

    void mztab_has_a_row_for_each_protein_of_a_best_hit() {
        auto rows = table("out/results.mztab", "PSH");
        QCOMPARE(rows.size(), 14U);
        QCOMPARE(column(rows, "PSM", "cells"), std::vector<std::string>(14, "0"));
        QCOMPARE(rows[0]["opt_global_spectrum_title"], "'=1+1 & \"a\" <b> café");
        QCOMPARE(rows[0]["modifications"] + ' ' + rows[3]["modifications"], "0-UNIMOD:1 3-UNIMOD:4,3-CHEMMOD:+3.25");
        QCOMPARE(rows[5]["PSM_ID"] + rows[5]["accession"] + rows[5]["unique"] + rows[5]["start"], "5'@twin04");
        QCOMPARE(rows[6]["modifications"] + rows[6]["post"] + rows[6]["spectra_ref"], "13-UNIMOD:2-ms_run[1]:index=5");
        VERIFY_HOLDS(read_text(folder_ / "out/results.mztab"), "variable_mod[3]-site\tN-term Q\n");
    }
};

PEPTAIL_SUITE(MztabTest)
#include "mztab_test.moc"
