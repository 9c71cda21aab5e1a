#include "core/io/inputs/fasta_reader.h"
#include "tests/core/io/text_inputs.h"
#include "tests/samples.h"

#include <QStringEncoder>

using namespace peptail;
using namespace peptail::test;

class FastaReaderTest : public QObject, private TextInputs {
    Q_OBJECT

    ProteinDatabase fasta(std::string_view text, Tally& warnings) const {
        return read_fasta(std::vector{folder_.write("db.fasta", text)}, warnings);
    }

private Q_SLOTS:
    void reads_untidy_fasta() {
        Tally warnings;
        const auto database =
            fasta("; note\n>A first one\n 1 pep tide\nKL*\n>B\n>A again\nWW*YY\n>A\nPEPTIDEKL", warnings);
        QCOMPARE(database.residues(), "*PEPTIDEKL*WW*YY*");
        QCOMPARE(database.proteins()[0].description, "first one");
        QCOMPARE(warnings, (Tally{{"FASTA headers with no sequence", 1},
                                  {"repeated FASTA accessions", 2},
                                  {"FASTA files that may be cut short, as their last line has no line end", 1}}));
        warnings.clear();
        fasta(">A\nPEPTIDEKL\n", warnings);
        QVERIFY(warnings.empty());
    }

    void fasta_headers_may_have_any_style_and_encoding() {
        Tally warnings;
        const QString text = ">sp|P1|A_B café\rMK\r\r> gi|2|ref|NP_1.1|\tb\rMR\r>\rMW";
        const auto database =
            fasta(gzipped(QByteArray(QStringEncoder(QStringEncoder::Utf16LE)(text)).toStdString()), warnings);
        QCOMPARE(database.residues(), "*MK*MR*MW*");
        QCOMPARE(database.proteins()[0].description + database.proteins()[1].accession +
                     database.proteins()[2].accession,
                 "cafégi|2|ref|NP_1.1|protein_3");
    }

    void refuses_bad_fasta() {
        Tally warnings;
        VERIFY_HOLDS(error_of([&] { fasta(">g\nACGTACGTTTGACCANNACGTAGCTAGCT\n", warnings); }), "nucleotides");
        VERIFY_HOLDS(error_of([&] { fasta("PEPTIDE\n", warnings); }), "db.fasta, line 1: it is not FASTA");
        VERIFY_HOLDS(error_of([&] { fasta(">A\nPEP\nTI>DE\n", warnings); }), "line 3: the sequence has a character");
        VERIFY_HOLDS(error_of([&] { fasta(">A\n", warnings); }), "no protein sequence");
    }
};

PEPTAIL_SUITE(FastaReaderTest)
#include "fasta_reader_test.moc"
