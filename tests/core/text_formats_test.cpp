#include "core/io/inputs/fasta_reader.h"
#include "core/io/inputs/model_files.h"
#include "core/io/inputs/settings_file.h"
#include "core/io/spectra/spectrum_reader.h"
#include "tests/samples.h"

#include <QStringEncoder>
using namespace peptail;
using namespace peptail::test;

using Listed = std::vector<ListedPrecursor>;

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
    Tally warnings(std::string_view text) const { return warnings_of(folder_.write("a.txt", text)); }
    static Path case_file(const char* name) { return source_folder() / "tests/cases" / name; }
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
            {"12.5", "12,5-14,5"},
            {"12.5", "12.5,14.5"},
            {"12.5", "12.5+"},
            {"12.5", "12.5 s"},
            {"12.5", "PT12.5S"},
            {"RTINSECONDS=12.5", "RTINSECONDS[0]=12.5\nRTINSECONDS[1]=99"},
            {"500.25\nCHARGE=2+", "500.25 2+"},
            {"500.25", "500.25\nPEPMASS=500.25"},
            {"200.5 20", "2D_SPOT=7\n200.5 20 ion=y1"},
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
        QCOMPARE(read(changed("café", "\x01").replace(17, 1, "\x80\x96"))[0].id,
                 "€–=1"); // Windows-1252 alone has these.
        const auto packed = gzipped(clean_.toStdString());
        QVERIFY(read(packed) == std::vector{expected_});
        VERIFY_HOLDS(refusal(packed.substr(0, 50)), "cut short");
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

    void mgf_scans_and_times_may_be_anything() {
        QCOMPARE(read(changed("CHARGE", "SCANS=17-19\nCHARGE"))[0].scan, 17U);
        QCOMPARE(read(changed("TITLE=café=1", "SCANS=4") + changed("TITLE=café=1", "SCANS=4")).size(), 2U);
        QCOMPARE(read(changed("TITLE=café=1", ""))[0].id, "index=0");
        QCOMPARE(read(changed("café", "+a&\"b\"\tc"))[0].id, "+a&\"b\"\tc=1");
        QVERIFY(!read(changed("12.5", "soon"))[0].retention_seconds);
    }

    void a_field_that_cannot_be_read_is_counted() {
        QCOMPARE(read_spectra(case_file("rt-dropped-silently/a.mgf"))[0].retention_seconds, 612.5);
        QCOMPARE(read(changed("12.5", "2 min"))[0].retention_seconds, 120);
        for (const auto& text : {changed("12.5", "soon"), changed("12.5", "10:12"), changed("12.5", "1e30"),
                                 std::string("S 1 1 500\nI RTime soon\n100 1\n")}) {
            QCOMPARE(warnings(text), (Tally{{unreadable_time(), 1}}));
        }
        QCOMPARE(warnings(changed("CHARGE", "1/K0=fast\nCHARGE")), (Tally{{unreadable_ion_mobility(), 1}}));
        QCOMPARE(warnings(changed("CHARGE", "SCANS=x\nCHARGE")),
                 (Tally{{"spectra whose scan number cannot be read", 1}}));
        QVERIFY(warnings(changed("12.5", "")).empty());
    }

    void mgf_keeps_mobilities_times_and_every_precursor() {
        const auto spectra = read_spectra(case_file("mgf-fields/a.mgf"));
        QCOMPARE(spectra.size(), 3U);
        QCOMPARE(spectra[0].ion_mobility, 0.8529);
        QCOMPARE(spectra[1].retention_seconds, 612.5);
        QCOMPARE(spectra[2].precursor_mz, 698.81904);
        QCOMPARE(spectra[2].listed_precursors, (Listed{{698.81904, 2}, {699.41, 2}}));
        for (const char* line : {"ION_MOBILITY=1.25\nCHARGE", "ION_MOBILITY=500.25 8713 1.25\nCHARGE"}) {
            QCOMPARE(read(changed("CHARGE", line))[0].ion_mobility, 1.25);
        }
        const auto listed = [&](const char* lines) { return read(changed("CHARGE=2+", lines))[0].listed_precursors; };
        QCOMPARE(listed("CHARGE=2+\nPEPMASS=600\nCHARGE=3+"), (Listed{{500.25, 2}, {600, 3}}));
        QCOMPARE(listed("PEPMASS=600 9 4+\nCHARGE=2+ and 3+"), (Listed{{500.25, 2}, {500.25, 3}, {600, 4}}));
        QCOMPARE(listed("PEPMASS=600"), (Listed{{500.25, 0}, {600, 0}}));
        QCOMPARE(listed("PEPMASS=0"), Listed());
        QCOMPARE(read(changed("2+", "2+\nCHARGE=3+"))[0].charges, (std::vector{2, 3}));
        VERIFY_HOLDS(refusal(changed("CHARGE=2+", qPrintable(QString("PEPMASS=600\n").repeated(1000)))),
                     "limit of 1000 precursors");
    }

    void mgf_instrument_chooses_the_ions() {
        using enum Activation;
        using enum Analyser;
        for (const auto& [name, activation, analyser] :
             {std::tuple("ESI-TRAP", collision, undeclared), std::tuple("esi-quad-tof", collision, high_resolution),
              std::tuple("MALDI-TOF-TOF", collision, undeclared), std::tuple("ETD-TRAP", electron, undeclared),
              std::tuple("FTMS-ECD", electron, high_resolution),
              std::tuple("CID+ETD", electron_and_collision, undeclared),
              std::tuple("ESI-FTICR-EThcD", electron_and_collision, undeclared)}) {
            const auto line = std::string("INSTRUMENT=") + name + '\n';
            for (const auto& text : {line + clean_.toStdString(),
                                     "INSTRUMENT=FTMS-ECD\n" + changed("CHARGE", (line + "CHARGE").c_str())}) {
                const auto spectrum = read(text).at(0);
                QVERIFY2(spectrum.activation == activation && spectrum.analyser == analyser, text.c_str());
                QVERIFY2(spectrum.activation_declared && warnings(text).empty(), text.c_str());
            }
        }
        QVERIFY(read("INSTRUMENT=Default\n" + clean_.toStdString()) == std::vector{expected_});
        QCOMPARE(warnings("INSTRUMENT=Mine\n" + clean_.toStdString()),
                 (Tally{{"spectra with the unknown INSTRUMENT \"Mine\"", 1}}));
    }

    void each_z_line_is_searched_at_its_own_mass() {
        const auto file = case_file("ms2-s-z-disagree/a.ms2");
        QCOMPARE(warnings_of(file),
                 (Tally{{"spectra whose S and Z lines disagree on the precursor, searched at both", 2}}));
        const auto lists = [](const Spectrum& spectrum, const Listed& wanted) {
            return std::ranges::equal(spectrum.listed_precursors, wanted, [](auto a, auto b) {
                return std::abs(a.mz - b.mz) < 1e-4 && a.charge == b.charge;
            });
        };
        const auto spectra = read_spectra(file);
        QVERIFY(lists(spectra.at(0), {{698.3157, 2}, {698.81904, 2}}));
        QVERIFY(lists(spectra.at(1), {{698.8193, 2}, {699.2690, 3}, {699.12, 2}, {699.12, 3}}));

        const auto* features = "S 1 1 699.12\nI EZ 2 1396.6314 9 9\nI EZ 3 2095.7926 9 9\nZ 2 1396.6314\n100 1\n";
        QVERIFY(lists(read(features).at(0), {{698.8193, 2}, {699.2690, 3}}) && warnings(features).empty());
        const auto* rounded = "S 1 1 500.3\nZ 2 999.49272\nZ 3 1498.73545\n100 1\n";
        QVERIFY(lists(read(rounded).at(0), {}) && warnings(rounded).empty());
        COMPARE_NEAR(read(rounded)[0].precursor_mz, 500.25, 1e-5);
        QCOMPARE(read("S 1 1 500.25123\nZ 2 999.5\n100 1\n")[0].precursor_mz, 500.25123);
    }

    void ms2_names_its_instrument_for_the_file_and_for_a_spectrum() {
        const auto spectra = read("H\tInstrumentType\tITMS\nH\tActivationType\tETD\nS 1 1 500\n100 1\n"
                                  "S 2 2 500\nI\tActivationType\tHCD\nI\tInstrumentType\tFTMS\n"
                                  "I\tIon Mobility\t0.75\n100 1\n");
        QVERIFY(spectra.at(0).activation == Activation::electron && spectra[0].analyser == Analyser::ion_trap);
        QVERIFY(spectra.at(1).activation == Activation::collision && spectra[1].activation_declared);
        QCOMPARE(spectra[1].analyser, Analyser::high_resolution);
        QCOMPARE(spectra[1].ion_mobility, 0.75);
        QCOMPARE(warnings("S 1 1 500\nI ActivationType Easy\n100 1\n").size(), 1U);
    }

    void ms2_dta_and_pkl_variants_read_the_same() {
        const std::string peaks = "100.5 10\n200.5 20\n300.5 2\n400.5 3\n";
        for (const std::string precursor :
             {"S 1 1 500.25\nZ 2 999.492723533\n", "999.492723533 2\n", "500.25 1e4 2\n"}) {
            for (const auto& [from, to] :
                 {std::pair(" 2\n1", " 2.0+\n1"), std::pair("Z 2 ", "z +2 "), std::pair(" ", "\t"), std::pair(".", ","),
                  std::pair("0\n", "0 1\n"), std::pair("100.5 10\n200.5 20", "2.005e2 2E1\n100.5 10"),
                  std::pair("300.5", "# a\n; b\n! c\n/ d\n300.5"), std::pair("100.5", "\n100.5"),
                  std::pair("300.5", "\n300.5"), std::pair("\n", "\n\n")}) {
                const auto text = replaced(precursor + peaks, from, to);
                const auto spectra = read(text);
                QVERIFY2(spectra.size() == 1 && spectra[0].charges == std::vector{2}, text.c_str());
                COMPARE_NEAR(spectra[0].precursor_mz, 500.25, 1e-6);
                QCOMPARE(spectra[0].peaks, (std::vector<Peak>{{100.5, 10}, {200.5, 20}, {300.5, 2}, {400.5, 3}}));
            }
        }
    }

    void dta_and_pkl_charges() {
        QCOMPARE(read("500.25 0\n100.5 1\n")[0].precursor_mz, 500.25);
        QVERIFY(read_spectra(folder_.write("a.dta", "500.25\n100.5 1\n"))[0].charges.empty());
        QCOMPARE(read_spectra(folder_.write("a.pkl", "500.25 900\n100.5 1\n\n600.5 900\n100.5 1\n")).at(1).precursor_mz,
                 600.5);
        QCOMPARE(read("CHARGE=2+ and 3+\n500.25 900 0\n100.5 1\n")[0].charges, (std::vector{2, 3}));
        QVERIFY(read("999.5 -2\n100.5 1\n")[0].negative && read("500.25 900 2-\n100.5 1\n")[0].negative);
    }

    void joined_dta_and_pkl_files_come_apart() {
        const auto sizes = [&](const char* text) {
            std::string counts;
            for (const auto& spectrum : read(text)) {
                counts += std::to_string(spectrum.peaks.size());
            }
            return counts;
        };
        QCOMPARE(sizes("999.5 2\n100.5 1.0\n200.5 2.0\n1200.5 3\n150.5 1.0\n"), "21");
        QCOMPARE(sizes("999.5 2\n\n1200.5 3\n150.5 1\n\n900.5 2\n"), "010");
        QCOMPARE(sizes("500.25 9 2\n100.5 1\n600.5 9 3\n150.5 1\n160.5 1\n\n700.5 9 2\n\n800.5 9 2\n100.5 1\n"),
                 "1201");
        QCOMPARE(read("===== \"a.7.7.2.dta\" =====\n999.5 2 scan=7\n100.5 1\n")[0].id, "a.7.7.2.dta");
        VERIFY_HOLDS(refusal("999.5 2\n100.5 1\n200"), "line 3: the peak's intensity is missing");
        VERIFY_HOLDS(refusal("500.25 9 2\n100.5 1\nend\n"), "line 3: the m/z \"end\" is not a number");
    }

    void a_cut_is_refused_where_it_shows_and_warned_of_where_it_may_be() {
        for (const char* cut :
             {"S 1 1 500\n100.5 1\nS 2 2", "S 1 1 500\n100.5 1\nS 2 2 60", "S 1 1 500\nZ 2 99", "S 1 1 500\n100.5",
              "999.5 2\n100.5 1\n\n12", "500.25 9 2\n900.5 1\n\n600.5 9", "500.25 9 2\n900.5 1 0.5\n\n600.5 9"}) {
            VERIFY_HOLDS(refusal(cut), "cut short");
        }
        VERIFY_HOLDS(refusal(clean_.toStdString() + "BEGIN IO"), "line 9: the file ends inside BEGIN IONS");
        for (const std::string start : {"S 1 1 500.25\n", "999.5 2\n", "500.25 9 2\n"}) {
            QCOMPARE(warnings(start), (Tally{{"files that may be cut short, as their last spectrum has no peaks", 1}}));
            QCOMPARE(warnings(start + "100.5 1"),
                     (Tally{{"files that may be cut short, as their last line has no line end", 1}}));
            QVERIFY(warnings(start + "100.5 1\r").empty() && warnings(start + "100.5 1\n  ").empty());
        }
    }

    void a_folder_of_dta_files_is_one_run() {
        folder_.write("run/a.10.10.2.DTA", "999.4927 2\n100.5 1\n");
        folder_.write("run/a.10.10.3.dta.gz", gzipped("1498.7354 3\n100.5 1\n"));
        folder_.write("run/a.9.9.1.dta", "800.5 1\n100.5 1\n");
        folder_.write("run/a.9.9.1.out", "SEQUEST");
        folder_.write("run/._a.9.9.1.dta", "\x05\x16");
        const auto spectra = read_spectra(folder_ / "run/");
        QCOMPARE(spectra.size(), 2U);
        QCOMPARE(spectra[0].id, "a.9.9.1.dta");
        QCOMPARE(spectra[1].charges, (std::vector{2, 3}));
        folder_.write("run/b.dta", "");
        VERIFY_HOLDS(error_of([&] { read_spectra(folder_ / "run"); }), "b.dta: it is empty");
        VERIFY_HOLDS(error_of([&] { read_spectra(folder_.write("other/a.mgf", "x").parent_path()); }), "no DTA files");
    }

    void a_fragment_model_may_have_been_through_a_spreadsheet() {
        const auto text = to_text(shipped_fragment_model());
        for (const auto& saved :
             {'"' + replaced(replaced(text, "\t", "\"\t\""), "\n", "\"\r\n\""), replaced(text, "\n", "\n  \n"),
              replaced(replaced(text, "\t", ";"), ".", ","), replaced(replaced(text, "\t", ","), "\n", ",,\n")}) {
            QVERIFY(read_fragment_model(folder_.write("model.csv", saved)) == shipped_fragment_model());
        }
    }

    void settings_may_have_any_letter() {
        QCOMPARE(read_settings(folder_.write("a.toml", "model = 'données 5%41.tsv'")).at("model").at(0),
                 "données 5%41.tsv");
        VERIFY_HOLDS(error_of([&] { read_settings(folder_.write("a.toml", "\npré = 1")); }),
                     "line 2: it is not valid TOML");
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
        VERIFY_HOLDS(refusal("PK\x03\x04"), "unpack it first");
        VERIFY_HOLDS(refusal(std::string("\xFD\x37zXZ\0", 6)), "unpack it first");
        VERIFY_HOLDS(refusal("<MzIdentML>"), "a search's results");
        VERIFY_HOLDS(error_of([&] { read_spectra(folder_.write("run.wiff", "\xD0\xCF\x11\xE0")); }), "msconvert");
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

PEPTAIL_SUITE(TextFormatsTest)
#include "text_formats_test.moc"
