#include "core/io/spectra/spectrum_reader.h"
#include "tests/core/io/spectra/mzml_documents.h"
#include "tests/samples.h"

using namespace peptail;
using namespace peptail::test;

class MzxmlReaderTest : public QObject, private MzmlDocuments {
    Q_OBJECT

private Q_SLOTS:
    void reads_mzxml() {
        const auto clean = QString::fromStdString(
            to_mzxml({{.precursor_mz = 500.5, .charges = {3}, .peaks = {{200.5, 20}, {100.25, 10}}}}));
        const auto with = [&](const QString& scan, const QString& precursor = {}) {
            return read(QString(clean).replace("polarity='+'", scan).replace("precursorCharge='3'", precursor)).at(0);
        };
        QVERIFY(with("retentionTime='PT1M30S' centroided='1'", "precursorCharge='3' windowWideness='2'") ==
                (Spectrum{.id = "scan=1",
                          .precursor_mz = 500.5,
                          .charges = {3},
                          .retention_seconds = 90,
                          .isolation_low_mz = 499.5,
                          .isolation_high_mz = 501.5,
                          .mode = PeakMode::centroid,
                          .peaks = {{100.25, 10}, {200.5, 20}}}));
        QCOMPARE(with("", "possibleCharges='2,3'").charges, (std::vector{2, 3}));
        QCOMPARE(with("centroided='0'").mode, PeakMode::profile);
        QCOMPARE(with("", "activationMethod='ETD'").activation, Activation::electron);
        QCOMPARE(with("filterLine='ITMS ms2 500.50@etd25.00@hcd20.00'").activation, Activation::electron_and_collision);
        QCOMPARE(with("filterLine='ITMS ms2 500.50@cid35.00'").analyser, Analyser::ion_trap);
        QVERIFY(with("polarity='-'").negative && !with("retentionTime='PTsoon'").retention_seconds);
        QVERIFY(read(QString(clean).replace("peaksCount='2'", "peaksCount='0'")).at(0).peaks.empty());
        QVERIFY(read(QString(clean).replace("msLevel='2'", "msLevel='3'")).empty());

        const auto targeted =
            QString(clean).replace(">500.5<", ">0<").replace("polarity='+'", "filterLine='FTMS ms2 501.25@hcd32'");
        const auto reader = open_spectra(folder_.write("run", targeted.toStdString()));
        QCOMPARE(reader->next()->precursor_mz, 501.25);
        QCOMPARE(reader->warnings().size(), 1U);

        VERIFY_HOLDS(refusal(QString(clean).replace("peaksCount='2'", "peaksCount='3'")),
                     "line 5: a binary array holds 4 values");
        VERIFY_HOLDS(refusal(QString(clean).replace("500.5", "heavy")), "line 4: the precursor m/z \"heavy\"");
        VERIFY_HOLDS(refusal(QString(clean).replace("'none'", "'bzip2'")), "bzip2");
    }

    void mzxml_names_its_instrument_in_words() {
        const auto clean = QString::fromStdString(to_mzxml({{.precursor_mz = 500.5, .charges = {3}}}));
        const auto on = [&](const QString& model, const QString& analyser) {
            return QString(clean).replace("<msRun>", "<msRun><msInstrument><msModel value='" + model +
                                                         "'/><msMassAnalyzer value='" + analyser +
                                                         "'/></msInstrument>");
        };
        QCOMPARE(read(on("LCQ", "Ion Trap"))[0].analyser, Analyser::ion_trap);
        QCOMPARE(read(on("Q Exactive", "Quadrupole"))[0].analyser, Analyser::high_resolution);
        QCOMPARE(read(on("", "Quadrupole"))[0].analyser, Analyser::undeclared);
        QCOMPARE(warnings(on("", "sieve")), (Tally{{"spectra from the unknown analyser \"sieve\"", 1}}));
        const auto by = [&](const QString& method) {
            return QString(clean).replace("<precursorMz", "<precursorMz activationMethod='" + method + "'");
        };
        QCOMPARE(read(by("ETD+SA"))[0].activation, Activation::electron);
        QCOMPARE(read(by("EThcD"))[0].activation, Activation::electron_and_collision);
        QVERIFY(read(by("HCID"))[0].activation_declared && !read(clean)[0].activation_declared);
        QCOMPARE(warnings(by("magic")).size(), 1U);
        QCOMPARE(warnings(QString(clean).replace("polarity='+'", "retentionTime='PTsoon'")),
                 (Tally{{unreadable_time(), 1}}));
        QCOMPARE(read(QString(clean).replace("</precursorMz>", "</precursorMz><precursorMz>600</precursorMz>"))[0]
                     .listed_precursors,
                 (std::vector<ListedPrecursor>{{500.5, 3}, {600, 0}}));
    }
};

PEPTAIL_SUITE(MzxmlReaderTest)
#include "mzxml_reader_test.moc"
