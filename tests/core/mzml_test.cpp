#include "core/io/spectra/spectrum_reader.h"
#include "tests/samples.h"

using namespace peptail;
using namespace peptail::test;

class MzmlTest : public QObject {
    Q_OBJECT

    Folder folder_;

    static QString term(int number, const QString& value = {}) {
        return QString(R"(<cvParam accession="MS:%1" value="%2"/>)").arg(number).arg(value);
    }

    template <class Value>
    static QString array(int content, const std::vector<Value>& values, bool zlib) {
        const QByteArray bytes(reinterpret_cast<const char*>(values.data()), values.size() * sizeof(Value));
        return "<binaryDataArray>" + term(sizeof(Value) == 8 ? 1000523 : 1000521) + term(zlib ? 1000574 : 1000576) +
               term(content) + "<binary>" + (zlib ? qCompress(bytes).mid(4) : bytes).toBase64() +
               "</binary></binaryDataArray>\n";
    }

    static QString document(bool zlib = true) {
        const auto arrays = array<double>(1000514, {200.5, 100.25}, zlib) + array<float>(1000515, {20, 10}, zlib) +
                            array<float>(1000516, {1}, zlib);
        return "<?xml version='1.0' encoding='windows-1252'?>\n<mzML xmlns='http://psi.hupo.org/ms/mzml'>\n"
               "<referenceableParamGroup id='two'>" +
               term(1000511, "2") + term(1000127) +
               "</referenceableParamGroup>\n"
               "<instrumentConfiguration id='ic'>" +
               term(1000484) +
               "</instrumentConfiguration>\n"
               "<run defaultInstrumentConfigurationRef='ic'><spectrum id='survey' defaultArrayLength='2'>" +
               term(1000511, "1") + arrays +
               "</spectrum>\n<spectrum id='a &amp; b' defaultArrayLength='2'><referenceableParamGroupRef ref='two'/>"
               "<scan><cvParam accession='MS:1000016' value='1.5' unitAccession='UO:0000031'/></scan>"
               "<precursor><isolationWindow>" +
               term(1000827, "501") + term(1000828, "1") + term(1000829, "2") + "</isolationWindow><selectedIon>" +
               term(1000744, "500.5") + term(1000041, "3") + "</selectedIon><activation>" + term(1000133) +
               "</activation></precursor>\n" + arrays + "</spectrum>\n<chromatogram>" + arrays +
               "</chromatogram></run></mzML>\n";
    }

    std::vector<Spectrum> read(const QString& text) const {
        return read_spectra(folder_.write("run.xml", text.toStdString()));
    }
    std::string refusal(const QString& text) const {
        return error_of([&] { read(text); });
    }

    Tally warnings(const QString& text) const { return warnings_of(folder_.write("run.xml", text.toStdString())); }

    static QString with_analysers(const QString& model, const std::vector<int>& terms) {
        QString components = "<cvParam accession='MS:1000031' name='" + model + "'/>";
        for (int order = 1; const int number : terms) {
            components += QString("<analyzer order='%1'>%2</analyzer>").arg(++order).arg(term(number) + term(1000106));
        }
        return document().replace(term(1000484), components);
    }
    static QString with_filter(const QString& line) {
        return document().replace(term(1000133), "").replace("</scan>", term(1000512, line) + "</scan>");
    }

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
                 {"</scan>", term(1001581, "-45") + term(9999999, "?") + "<cvParam accession='XX:1'/></scan>"}, // FAIMS
                 {"<chromatogram>",
                  "<spectrum id='3' defaultArrayLength='0'>" + term(1000511, "3") + "</spectrum><chromatogram>"},
                 {"</run>", "</run><indexList><index><offset idRef='gone'>1</offset></index></indexList>"},
                 {"<binary>", "<!-- <binary>AAAA --><binary >"},
                 {"<?xml", "\n \n<?xml"}}) {
            QVERIFY2(read(document().replace(from, to)) == clean, qPrintable(to));
        }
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

    void every_dissociation_term_chooses_the_ions() {
        using enum Activation;
        for (const auto& [terms, activation, guesses] : std::vector<std::tuple<std::vector<int>, Activation, unsigned>>{
                 {{1000133, 1000135, 1000136, 1000242, 1000262, 1000282, 1000422, 1000433, 1000599, 1001880, 1002000,
                   1002472, 1002481, 1002678, 1002679},
                  collision,
                  0},
                 {{1000134, 1000435, 1003246}, collision, 1},
                 {{1000250, 1000598, 1003182, 1003294}, electron, 0},
                 {{1003247}, electron, 1},
                 {{1002631}, electron_and_collision, 0}}) {
            for (const int number : terms) {
                const auto text = document().replace(term(1000133), term(number) + term(1000045, "30"));
                QVERIFY2(read(text)[0].activation == activation && read(text)[0].activation_declared,
                         qPrintable(term(number)));
                QCOMPARE(warnings(text).size(), guesses);
            }
        }
        QCOMPARE(read(document().replace(term(1000133), term(1000598) + term(1002679)))[0].activation, electron);
        QCOMPARE(read(document().replace(term(1000133), term(1000044, "ETD")))[0].activation, electron);
        QVERIFY(!read(document().replace(term(1000133), term(1000044)))[0].activation_declared);
    }

    void an_unknown_dissociation_or_analyser_gets_a_warning() {
        const auto dissociation = document().replace(term(1000133), "<cvParam accession='MS:1999999' name='new'/>");
        QVERIFY(!read(dissociation)[0].activation_declared);
        QCOMPARE(warnings(dissociation),
                 (Tally{{"spectra with the unknown activation \"new\", whose ions are taken as b/y", 1}}));
        const auto analyser = with_analysers("", {1000081, 1999999});
        QCOMPARE(read(analyser)[0].analyser, Analyser::undeclared);
        QCOMPARE(warnings(analyser), (Tally{{"spectra from the unknown analyser \"MS:1999999\"", 1}}));
        QCOMPARE(warnings(with_filter("NEWMS + c ms2 501@new20")).size(), 2U);
    }

    void the_last_analyser_measures_the_fragments() {
        using enum Analyser;
        for (const auto& [model, terms, analyser] :
             std::vector<std::tuple<QString, std::vector<int>, Analyser>>{{"", {1000081, 1003379}, high_resolution},
                                                                          {"", {1000484, 1000081}, high_resolution},
                                                                          {"", {1000082, 1000084}, high_resolution},
                                                                          {"", {1000081, 1000081, 1000078}, ion_trap},
                                                                          {"", {1000081, 1000081, 1000081}, ion_trap},
                                                                          {"", {1000080}, undeclared},
                                                                          {"Q Exactive", {1000081}, high_resolution},
                                                                          {"LTQ Orbitrap XL", {1000484}, undeclared}}) {
            QCOMPARE(read(with_analysers(model, terms))[0].analyser, analyser);
            QVERIFY(warnings(with_analysers(model, terms)).empty());
        }
        const auto two = document().replace("<run", "<instrumentConfiguration id='trap'>" + term(1000083) +
                                                        "</instrumentConfiguration><run");
        QCOMPARE(read(two)[0].analyser, high_resolution);
        QCOMPARE(read(QString(two).replace("<scan>", "<scan instrumentConfigurationRef='trap'>"))[0].analyser,
                 ion_trap);
    }

    void a_filter_line_gives_the_analyser_and_the_activation() {
        using enum Activation;
        using enum Analyser;
        for (const auto& [line, analyser, activation] :
             {std::tuple("ASTMS + c NSI d Full ms2 501.00@hcd25.00 [150-2000]", high_resolution, collision),
              std::tuple("{1,2} ITMS + c NSI d sa Full ms2 501.00@etd50.00@cid20.00 [50-900]", ion_trap, electron),
              std::tuple("FTMS + p ESI Full ms2 501.00@ecd5.00", high_resolution, electron),
              std::tuple("FTMS + c NSI d sa Full ms2 501@etd14.96 501@hcd25.00", high_resolution,
                         electron_and_collision),
              std::tuple("TQMS + c NSI cv=-45.00 Full ms2 501.00@pqd30.00 501.00@ptr5", ion_trap, collision)}) {
            const auto spectrum = read(with_filter(line)).at(0);
            QVERIFY2(spectrum.analyser == analyser && spectrum.activation == activation, line);
            QVERIFY2(spectrum.activation_declared && warnings(with_filter(line)).empty(), line);
        }
        VERIFY_HOLDS(warnings(with_filter("FTMS + c ms2 501@uvpd20")).begin()->first, "UVPD");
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

PEPTAIL_SUITE(MzmlTest)
#include "mzml_test.moc"
