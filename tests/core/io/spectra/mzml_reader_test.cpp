#include "core/io/spectra/spectrum_reader.h"
#include "tests/core/io/spectra/mzml_documents.h"

using namespace peptail;
using namespace peptail::test;

class MzmlReaderTest : public QObject, private MzmlDocuments {
    Q_OBJECT

private Q_SLOTS:
    void reads_only_ms2() {
        const Spectrum expected{.id = "a & b",
                                .precursor_mz = 500.5,
                                .charges = {3},
                                .retention_seconds = 90,
                                .isolation_low_mz = 500,
                                .isolation_high_mz = 503,
                                .mode = PeakMode::centroid,
                                .analyser = Analyser::high_resolution,
                                .peaks = {{100.25, 10}, {200.5, 20}},
                                .activation_declared = true};
        QVERIFY(read(document(true)) == std::vector{expected});
        QVERIFY(read(document(false)) == std::vector{expected});
        QVERIFY(read(document().replace("<binary>", "<binary>\n  ")) == std::vector{expected});
    }

    void untidy_mzml_reads_the_same() {
        const auto clean = read(document());
        for (const auto& [from, to] : std::vector<std::pair<QString, QString>>{
                 {"value='1.5' unitAccession='UO:0000031'", "value='90' unitAccession='UO:0000010'"},
                 {"</scan>", term(9999999, "?") + "<cvParam accession='XX:1'/></scan>"},
                 {"<chromatogram>",
                  "<spectrum id='3' defaultArrayLength='0'>" + term(1000511, "3") + "</spectrum><chromatogram>"},
                 {"</run>", "</run><indexList><index><offset idRef='gone'>1</offset></index></indexList>"},
                 {"<binary>", "<!-- <binary>AAAA --><binary >"},
                 {"<?xml", "\n \n<?xml"}}) {
            QVERIFY2(read(document().replace(from, to)) == clean, qPrintable(to));
        }
        QCOMPARE(read(document().replace("</scan>", term(1001581, "-45") + "</scan>")).at(0).faims_volts, -45);
        for (const char* id : {"function=2 process=0 scan=3", "sample=1 period=1 cycle=7 experiment=2",
                               "merged=9 frame=2 scanStart=1 scanEnd=25"}) {
            QCOMPARE(read(document().replace("a &amp; b", id))[0].id, id);
        }
    }

    void no_array_is_lost_between_chunks() {
        const auto text = document(false);
        for (qsizetype shift = text.indexOf("</precursor>"); shift < text.indexOf("<chromatogram>"); shift += 17) {
            QVERIFY(read(QString(text).replace("<run", QString((256 << 10) - shift, ' ') + "<run")) == read(text));
        }
    }

    void falls_back_on_the_isolation_target() {
        const auto reader = open_spectra(folder_.write("run.mzML", document().replace("500.5", "0").toStdString()));
        QCOMPARE(reader->next()->precursor_mz, 501);
        QCOMPARE(read(document().replace(term(1000744, "500.5"), ""))[0].precursor_mz, 501);
        QCOMPARE(reader->warnings().size(), 1U);
    }

    void reads_the_activation_and_the_analyser() {
        QCOMPARE(read(document().replace(term(1000133), term(1000598)))[0].activation, Activation::electron);
        QCOMPARE(read(document().replace(term(1000133), term(1000598) + term(1002678)))[0].activation,
                 Activation::electron_and_collision);
        QCOMPARE(read(document().replace("</scan>", term(1000512, "ITMS + c") + "</scan>"))[0].analyser,
                 Analyser::ion_trap);
    }

    void further_selected_ions_are_listed() {
        const auto with = [&](const QString& mz) {
            return read(document().replace("<activation>", "<selectedIon>" + term(1000744, mz) + term(1000041, "2") +
                                                               "</selectedIon><activation>"))
                .at(0);
        };
        QCOMPARE(with("501.5").listed_precursors, (std::vector<ListedPrecursor>{{500.5, 3}, {501.5, 2}}));
        QCOMPARE(with("501.5").charges, std::vector{3});
        QVERIFY(with("500.5").listed_precursors.empty());
        QCOMPARE(with("500.5").charges, (std::vector{2, 3}));
    }

    void times_and_mobilities_are_read_or_counted() {
        const auto mobile = [](const QString& value) {
            return document().replace("</scan>", term(1002815, value) + "</scan>");
        };
        QCOMPARE(read(mobile("1.125"))[0].ion_mobility, 1.125);
        QCOMPARE(warnings(mobile("fast")), (Tally{{unreadable_ion_mobility(), 1}}));
        QCOMPARE(read(document().replace("UO:0000031", "UO:0000032"))[0].retention_seconds, 5400);
        QCOMPARE(warnings(document().replace("UO:0000031", "UO:0000008")), (Tally{{unreadable_time(), 1}}));
        QCOMPARE(warnings(document().replace("'1.5'", "'soon'")), (Tally{{unreadable_time(), 1}}));
    }

    void refuses_damage() {
        VERIFY_HOLDS(refusal(document().chopped(30)), "cut short");
        VERIFY_HOLDS(refusal(document().replace("</scan>", "</scam>")), "run.xml, line 9: the XML is damaged");
        VERIFY_HOLDS(refusal(document().replace("Length='2'", "Length='3'")), "line 10: a binary array holds 2 values");
        VERIFY_HOLDS(refusal(document().replace("Length='2'", "Length='999999999'")), "limit");
        VERIFY_HOLDS(refusal(document().replace("<binary>", "<binary>?")), "base64");
        VERIFY_HOLDS(refusal(document().replace("<binary>", "<binary>AAAA")), "zlib");
        VERIFY_HOLDS(refusal(document().replace("500.5", "heavy")), "\"heavy\"");
        VERIFY_HOLDS(refusal(document().replace("<binary>", "<binary>\x01")), "damaged");
        VERIFY_HOLDS(refusal(document().replace(term(1000574), "<cvParam accession='MS:1' name='other compression'/>")),
                     "other compression");
        VERIFY_HOLDS(refusal(document().replace(term(1000127), term(1000127).repeated(1000))), "limit of 1000 terms");
        VERIFY_HOLDS(refusal(document().replace("<mzML", "<!DOCTYPE mzML [<!ENTITY e 'x'>]><mzML")), "entity");
    }
};

PEPTAIL_SUITE(MzmlReaderTest)
#include "mzml_reader_test.moc"
