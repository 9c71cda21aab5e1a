#include "core/io/fasta_reader.h"
#include "core/io/spectrum_reader.h"
#include "tests/support.h"

#include <QStringEncoder>
#include <zlib.h>

using namespace peptail;
using namespace peptail::test;

class TextFormatsTest : public QObject {
    Q_OBJECT

    Folder folder_;
    const QString clean_ =
        "BEGIN IONS\nTITLE=café=1\nPEPMASS=500.25\nCHARGE=2+\nRTINSECONDS=12.5\n100.5 10\n200.5 20\nEND IONS\n";
    const Spectrum expected_{.id = "café=1",
                             .precursor_mz = 500.25,
                             .charges = {2},
                             .retention_seconds = 12.5,
                             .peaks = {{100.5, 10}, {200.5, 20}}};

    std::string changed(const char* from, const char* to) const {
        return QString(clean_).replace(from, to).toStdString();
    }
    std::vector<Spectrum> read(std::string_view text) const { return read_spectra(folder_.write("a b 谱.TXT", text)); }
    std::string refusal(std::string_view text) const {
        return error_of([&] { read(text); });
    }
    ProteinDatabase fasta(std::string_view text, Tally& warnings) const {
        return read_fasta(std::vector{folder_.write("db.fasta", text)}, warnings);
    }

private Q_SLOTS:
    void mgf_variants_read_the_same() {
        const std::vector<std::pair<const char*, const char*>> variants = {
            {"\n", "\r\n"},
            {"\n", "\r"},
            {"\n", "\n\n"},
            {"END IONS\n", "END IONS"},
            {"2+", "2"},
            {"2+", "+2"},
            {"2+", "2.0+"},
            {"CHARGE", "charge"},
            {"500.25", "500.25 1e4"},
            {"500.25\nCHARGE=2+", "500.25\t9 2+\nCHARGE=3+"},
            {"100.5 10\n200.5 20", "2.005e2\t20\t1+\n100.5 10"},
            {".", ","},
            {"12.5", "12.5-14"},
            {"100.5", "# a\n; b\n! c\n/ d\nWHAT=ever\n100.5"},
            {"BEGIN", "99.9 5\nCOM=x\nBEGIN"},
            {"BEGIN", "\xEF\xBB\xBF"
                      "BEGIN"}};
        for (const auto& [from, to] : variants) {
            QVERIFY2(read(changed(from, to)) == std::vector{expected_}, to);
        }
    }

    void encodings_and_gzip_read_the_same() {
        for (const auto encoding : {QStringEncoder::Utf16LE, QStringEncoder::Utf16BE, QStringEncoder::Latin1}) {
            for (const auto flags : {QStringEncoder::Flag::WriteBom, QStringEncoder::Flag::Default}) {
                QVERIFY(read(QByteArray(QStringEncoder(encoding, flags)(clean_)).toStdString()) ==
                        std::vector{expected_});
            }
        }
        const auto path = folder_ / "packed";
        auto* file = gzopen(path.c_str(), "wb");
        gzputs(file, qUtf8Printable(clean_));
        gzclose(file);
        QVERIFY(read_spectra(path) == std::vector{expected_});
        VERIFY_HOLDS(refusal(read_text(path).substr(0, 50)), "cut short");
    }

    void nothing_is_lost_between_chunks() {
        for (int shift = 0; shift < 100; ++shift) { // Each byte of a spectrum falls on the boundary once.
            const auto text = std::string((256 << 10) - shift, '#') + "\r\n" + changed("\n", "\r\n") + "END IONS";
            const auto reader = open_spectra(folder_.write("long.mgf", text));
            QVERIFY(reader->next() == expected_);
            VERIFY_HOLDS(error_of([&] { reader->next(); }), "line 10:");
        }
    }

    void mgf_charges() {
        QCOMPARE(read(changed("2+", "3+ and 2+"))[0].charges, (std::vector{2, 3}));
        QCOMPARE(read(changed("2+", "2+,3+"))[0].charges, (std::vector{2, 3}));
        QCOMPARE(read(changed("2+", "0"))[0].charges, std::vector<int>());
        QCOMPARE(read("CHARGE=12+\n" + changed("2+", ""))[0].charges, std::vector{12});
        QVERIFY(read(changed("2+", "2-"))[0].negative);
    }

    void reads_ms2() {
        const auto spectra = read("H\tx\nS\t007\t007\t500.3\nI\tRTime\t2\nZ\t2\t999.49272\n100.5 10\nS 8 8 600\nZ 2 "
                                  "1199\nZ 3 1798\nS 9 9 700\n");
        QCOMPARE(spectra.size(), 3U);
        QCOMPARE(spectra[0].id, "scan=7");
        COMPARE_NEAR(spectra[0].precursor_mz, 500.25, 1e-5);
        QCOMPARE(spectra[0].retention_seconds, 120);
        QCOMPARE(spectra[0].peaks, (std::vector<Peak>{{100.5, 10}}));
        QCOMPARE(spectra[1].charges, (std::vector{2, 3}));
        QCOMPARE(spectra[1].precursor_mz, 600);
        QVERIFY(spectra[2].charges.empty());
    }

    void refusals_name_the_file_the_place_and_the_cause() {
        VERIFY_HOLDS(refusal(changed("200.5 20", "200.5 x")),
                     "谱.TXT, line 7: the peak's intensity \"x\" is not a number");
        VERIFY_HOLDS(refusal(changed("END IONS\n", "")), "line 7: the last spectrum has no END IONS");
        VERIFY_HOLDS(refusal(changed("2+", "two")), "line 4: the charge");
        VERIFY_HOLDS(refusal("S 1 1 500\n100 nan\n"), "line 2");
        VERIFY_HOLDS(refusal(""), "empty");
        VERIFY_HOLDS(refusal(">P1\nPEPTIDE\n"), "FASTA");
        VERIFY_HOLDS(refusal("%PDF-1.4"), "not mzML, mzXML, MGF, MS2, DTA or PKL");
        VERIFY_HOLDS(error_of([&] { read_spectra(folder_ / "absent.mgf"); }), "absent.mgf: it cannot be opened");
        VERIFY_HOLDS(error_of([&] {
                         read_spectra(folder_.write("run.RAW", std::string("\1\xA1"
                                                                           "F\0i\0",
                                                                           6)));
                     }),
                     "msconvert");
        VERIFY_HOLDS(error_of([&] { read_spectra(folder_.write("run.d/analysis.tdf", "x").parent_path()); }),
                     "msconvert");
    }

    void reads_untidy_fasta() {
        Tally warnings;
        const auto database =
            fasta("; note\n>A first one\n 1 pep tide\nKL*\n>B\n>A again\nWW*YY\n>A\nPEPTIDEKL", warnings);
        QCOMPARE(database.residues(), "*PEPTIDEKL*WW*YY*");
        QCOMPARE(database.proteins()[0].description, "first one");
        QCOMPARE(warnings, (Tally{{"FASTA headers with no sequence", 1}, {"repeated FASTA accessions", 2}}));
    }

    void refuses_bad_fasta() {
        Tally warnings;
        VERIFY_HOLDS(error_of([&] { fasta(">g\nACGTACGTTTGACCANNACGTAGCTAGCT\n", warnings); }), "nucleotides");
        VERIFY_HOLDS(error_of([&] { fasta("PEPTIDE\n", warnings); }), "db.fasta, line 1: it is not FASTA");
        VERIFY_HOLDS(error_of([&] { fasta(">A\nPEP\nTI>DE\n", warnings); }), "line 3: the sequence has a character");
        VERIFY_HOLDS(error_of([&] { fasta(">A\n", warnings); }), "no protein sequence");
    }
};

QTEST_APPLESS_MAIN(TextFormatsTest)
#include "text_formats_test.moc"
