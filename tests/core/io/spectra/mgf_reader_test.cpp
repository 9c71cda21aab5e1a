#include "core/io/spectra/spectrum_reader.h"
#include "tests/core/io/text_inputs.h"

using namespace peptail;
using namespace peptail::test;

class MgfReaderTest : public QObject, private TextInputs {
    Q_OBJECT

    using Listed = std::vector<ListedPrecursor>;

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
};

PEPTAIL_SUITE(MgfReaderTest)
#include "mgf_reader_test.moc"
