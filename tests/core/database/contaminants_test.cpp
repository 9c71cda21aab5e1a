#include "core/database/contaminants.h"
#include "core/pipeline/search_job.h"
#include "tests/outputs.h"

using namespace peptail;
using namespace peptail::test;

class ContaminantsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void are_known_by_their_marks_and_not_by_a_resemblance() {
        for (const char* marked : {"CON__P02769", "contam_sp|P00761|TRYP_PIG", "sp|Cont_P00761|TRYP_PIG"}) {
            QVERIFY2(is_contaminant(Protein{.accession = marked}), marked);
            QCOMPARE(as_contaminant(marked), marked);
        }
        for (const char* real : {"sp|P02866|CONA_CANEN", "contig_12", "CONSTANS"}) {
            QVERIFY2(!is_contaminant(Protein{.accession = real}), real);
        }
    }

    void a_file_of_them_is_searched_and_marked() {
        const Folder folder;
        const auto peptides = write_small_run(folder, 10);
        const auto dirt = folder.write("dirt.fasta", ">keratin Keratin GN=KRT1\nMK" + peptides[0] + '\n');
        const auto own = folder.write("own.fasta", ">mine\nMK" + peptides[1] + '\n');
        search_to_folder(
            {{folder / "spectra.mgf"}, {own}, {{"preset", {"ion-trap"}}, {"contaminants", {dirt.string()}}}},
            folder / "out");
        std::map<std::string, std::string> marks;
        for (auto row : rows_of(folder / "out/proteins.tsv", "accession")) {
            marks[row["accession"]] = row["contaminant"] + ' ' + row["gene"];
        }
        QCOMPARE(marks["contam_keratin"], "true KRT1");
        QCOMPARE(marks["mine"], "false ");
    }
};

PEPTAIL_SUITE(ContaminantsTest)
#include "contaminants_test.moc"
