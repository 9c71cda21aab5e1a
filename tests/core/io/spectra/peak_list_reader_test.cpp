#include "tests/core/io/text_inputs.h"

using namespace peptail;
using namespace peptail::test;

class PeakListReaderTest : public QObject, private TextInputs {
    Q_OBJECT

private Q_SLOTS:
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
};

PEPTAIL_SUITE(PeakListReaderTest)
#include "peak_list_reader_test.moc"
