#include "tests/core/io/text_inputs.h"
#include "tests/samples.h"

using namespace peptail;
using namespace peptail::test;

class Ms2ReaderTest : public QObject, private TextInputs {
    Q_OBJECT

    using Listed = std::vector<ListedPrecursor>;

private Q_SLOTS:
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
};

PEPTAIL_SUITE(Ms2ReaderTest)
#include "ms2_reader_test.moc"
