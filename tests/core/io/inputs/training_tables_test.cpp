#include "core/io/inputs/training_tables.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class TrainingTablesTest : public QObject {
    Q_OBJECT

    Folder folder_;

private Q_SLOTS:
    void each_table_of_ions_gives_the_same_spectrum() {
        const auto peptide = parse_proforma("[Acetyl]-AM[Oxidation]C[Carbamidomethyl]EK");
        std::vector<SiteIons> sites(4);
        sites[1][4] = 1;
        sites[2][5] = 0.5F;
        for (
            const std::string_view text :
            {R"({"*A1CEK.2": {"y3+2-Noloss": 100, "b3+1-1,H2O": 25, "b4+1-1,H2O;1,H3PO4": 9}, "@AXK.2": {"y1+1-Noloss": 1}})",
             "Modified sequence\tReverse\tCharge\tMatches\tIntensities\n"
             "_(ac)AM(ox)CEK_\t\t2\ty3(2+);b3-H2O;y9\t8;2;1\n_AAK_\t+\t2\ty1\t1\n",
             "spec\tpeptide\tmodinfo\tb-H2O\ty\n"
             "run.1.1.2.0.dta\tAMCEK\t0,Acetyl[AnyN-term];2,Oxidation[M];3,Carbamidomethyl[C];\tb3-H2O+1,1;\ty3+2,4;\n"
             "run.2.2.2.0.dta\tAAK\t1,Unheard[A];\t\ty1+1,4;\n"}) {
            const auto set = read_intensity_table(folder_.write("ions", text));
            QCOMPARE(set.spectra.size(), 1U);
            QVERIFY(residue_masses(set.spectra[0].peptide) == residue_masses(peptide));
            QVERIFY(set.spectra[0].charge == 2 && set.spectra[0].sites == sites);
            QVERIFY(set.annotated.count() == 2 && set.shortest_ion == 3);
        }
    }

    void each_table_of_times_gives_the_same_peptide() {
        for (const std::string_view text :
             {"seq,modifications,tr\nASK,2|Phospho ,-1.5\nASK,9|Phospho,1\n", "IntPep\tiRT\n@A2K\t-1.5\n@AK\n",
              "peptide\tmodinfo\tRT\nASK\t2,Phospho[S];\t-1.5\n"}) {
            const auto table = read_retention_table(folder_.write("times", text));
            QCOMPARE(table.size(), 1U);
            QVERIFY(residue_masses(table[0].peptide) == residue_masses(parse_proforma("AS[Phospho]K")));
            QCOMPARE(table[0].time, -1.5);
        }
    }

    void another_file_is_refused() {
        for (const std::string_view text : {"a,b\n1,2\n", "{\"AK.2\": [", "{\"AK.2\": [1]}"}) {
            const auto file = folder_.write("other", text);
            VERIFY_HOLDS(error_of([&] { read_intensity_table(file); }), "no matched ions");
            VERIFY_HOLDS(error_of([&] { read_retention_table(file); }), "no retention times");
        }
    }
};

PEPTAIL_SUITE(TrainingTablesTest)
#include "training_tables_test.moc"
