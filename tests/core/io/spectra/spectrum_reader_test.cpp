#include "tests/core/io/text_inputs.h"
#include "tests/samples.h"

using namespace peptail;
using namespace peptail::test;

class SpectrumReaderTest : public QObject, private TextInputs {
    Q_OBJECT

private Q_SLOTS:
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
};

PEPTAIL_SUITE(SpectrumReaderTest)
#include "spectrum_reader_test.moc"
