#pragma once

#include "tests/samples.h"

namespace peptail::test {

/// A small mzML document, and variants of it.
struct MzmlDocuments {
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
};

} // namespace peptail::test
