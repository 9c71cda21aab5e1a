#include "tests/samples.h"

#include "core/io/spectra/spectrum_reader.h"

#include "core/chemistry/masses.h"

#include <QProcess>
#include <fmt/format.h>
#include <libmsnumpress/MSNumpress.hpp>
#include <zlib.h>

#include <csignal>

namespace peptail::test {
namespace {

int charge_of(const Spectrum& spectrum) {
    return spectrum.charges.empty() ? 0 : spectrum.charges[0];
}

std::string peak_lines(const Spectrum& spectrum) {
    std::string text;
    for (const auto& peak : spectrum.peaks) {
        text += fmt::format("{} {}\n", peak.mz, double{peak.intensity});
    }
    return text;
}

std::string base64(const QByteArray& bytes, bool zlib) {
    return (zlib ? qCompress(bytes).mid(4) : bytes).toBase64().toStdString();
}

QByteArray bytes_of(const std::vector<double>& values, bool doubles, bool big_endian) {
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setByteOrder(big_endian ? QDataStream::BigEndian : QDataStream::LittleEndian);
    stream.setFloatingPointPrecision(doubles ? QDataStream::DoublePrecision : QDataStream::SinglePrecision);
    for (const double value : values) {
        stream << value;
    }
    return bytes;
}

template <class Value = std::string_view>
std::string term(int number, const Value& value = {}) {
    return fmt::format(R"(<cvParam accession="MS:{}" value="{}"/>)", number, value);
}

std::string mzml_array(const Spectrum& spectrum, bool mz, XmlStyle style) {
    std::vector<double> values(spectrum.peaks.size());
    std::ranges::transform(spectrum.peaks, values.begin(), [mz](Peak peak) { return mz ? peak.mz : peak.intensity; });
    auto bytes = bytes_of(values, style.doubles, false);
    int compression = style.zlib ? 1000574 : 1000576;
    if (style.numpress) {
        namespace numpress = ms::numpress::MSNumpress;
        std::vector<unsigned char> packed(8 + 5 * values.size());
        packed.resize(mz ? numpress::encodeLinear(values.data(), values.size(), packed.data(), 1 << 18)
                         : numpress::encodePic(values.data(), values.size(), packed.data()));
        bytes = QByteArray(reinterpret_cast<const char*>(packed.data()), std::ssize(packed));
        compression = (style.zlib ? 1002746 : 1002312) + (mz ? 0 : 1);
    }
    return fmt::format("<binaryDataArray>{}{}{}<binary>{}</binary></binaryDataArray>\n",
                       term(style.doubles ? 1000523 : 1000521), term(compression), term(mz ? 1000514 : 1000515),
                       base64(bytes, style.zlib));
}

} // namespace

std::string to_ms2(const std::vector<Spectrum>& spectra) {
    std::string text = "H\tExtractor\ttest\n";
    for (int scan = 0; const auto& one : spectra) {
        text += fmt::format("S\t{0}\t{0}\t{1}\n", ++scan, one.precursor_mz);
        for (const int charge : one.charges) {
            text += fmt::format("Z\t{}\t{}\n", charge, mz_of(neutral_mass_of(one.precursor_mz, charge), 1));
        }
        text += peak_lines(one);
    }
    return text;
}

std::string to_dta(const std::vector<Spectrum>& spectra) {
    std::string text;
    for (const auto& one : spectra) {
        const double mass = mz_of(neutral_mass_of(one.precursor_mz, std::max(1, charge_of(one))), 1);
        text += fmt::format("{} {}\n{}\n", mass, charge_of(one), peak_lines(one));
    }
    return text;
}

std::string to_pkl(const std::vector<Spectrum>& spectra) {
    std::string text;
    for (const auto& one : spectra) {
        text += fmt::format("{} 1000 {}\n{}\n", one.precursor_mz, charge_of(one), peak_lines(one));
    }
    return text;
}

std::string to_mzml(const std::vector<Spectrum>& spectra, XmlStyle style) {
    auto text = "<?xml version='1.0'?>\n<mzML><run><spectrum id='scan=0' defaultArrayLength='0'>" + term(1000511, 1) +
                "</spectrum>\n";
    for (int scan = 0; const auto& one : spectra) {
        text += fmt::format(
            "<spectrum id='controllerType=0 controllerNumber=1 scan={}' defaultArrayLength='{}'>{}{}{}\n", ++scan,
            one.peaks.size(), term(1000511, 2), term(one.mode == PeakMode::profile ? 1000128 : 1000127),
            term(one.negative ? 1000129 : 1000130));
        text += fmt::format(
            "<precursor><selectedIon>{}{}</selectedIon><activation>{}{}</activation></precursor>\n{}{}</spectrum>\n",
            term(1000744, one.precursor_mz), term(1000041, charge_of(one)),
            one.activation == Activation::collision ? "" : term(1000598),
            one.activation == Activation::electron ? "" : term(1000422), mzml_array(one, true, style),
            mzml_array(one, false, style));
    }
    return text + "</run></mzML>\n";
}

std::string to_mzml(const std::vector<SurveyScan>& scans, const std::vector<Spectrum>& spectra, bool with_references) {
    std::multimap<double, std::string> by_time;
    const auto add = [&](int level, double seconds, const Spectrum& one, const std::string& precursor) {
        auto id = fmt::format("scan={}", by_time.size() + 1);
        by_time.emplace(
            seconds, fmt::format("<spectrum id='{}' defaultArrayLength='{}'>{}{}<scan>{}{}</scan>{}{}{}</spectrum>\n",
                                 id, one.peaks.size(), term(1000511, level), term(1000127), term(1000016, seconds),
                                 term(1001581, one.faims_volts), precursor, mzml_array(one, true, {}),
                                 mzml_array(one, false, {})));
        return id;
    };
    for (const auto& scan : scans) {
        add(1, scan.seconds, {.peaks = scan.peaks, .faims_volts = scan.faims_volts}, "");
    }
    for (std::size_t i = 0; i < spectra.size(); ++i) {
        const auto& one = spectra[i];
        const auto ion = fmt::format("<selectedIon>{}{}</selectedIon></precursor>", term(1000744, one.precursor_mz),
                                     term(1000041, charge_of(one)));
        const auto id = add(2, one.retention_seconds.value(), one, "<precursor>" + ion);
        if (one.ms3_reporters) {
            const double later =
                std::max(*one.retention_seconds, *spectra[std::min(i + 1, spectra.size() - 1)].retention_seconds) +
                1e-4;
            add(3, later, {.peaks = *one.ms3_reporters},
                with_references ? fmt::format("<precursor spectrumRef='{}'></precursor>", id) : "<precursor>" + ion);
        }
    }
    std::string text = "<?xml version='1.0'?>\n<mzML><run>\n";
    for (const auto& entry : by_time) {
        text += entry.second;
    }
    return text + "</run></mzML>\n";
}

std::string to_mzxml(const std::vector<Spectrum>& spectra, XmlStyle style) {
    std::string text = "<?xml version='1.0'?>\n<mzXML><msRun><scan num='0' msLevel='1' peaksCount='0'><peaks/>\n";
    for (int scan = 0; const auto& one : spectra) {
        std::vector<double> pairs;
        for (const auto& peak : one.peaks) {
            pairs.insert(pairs.end(), {peak.mz, peak.intensity});
        }
        text += fmt::format("<scan num='{}' msLevel='2' peaksCount='{}' polarity='+'>\n<precursorMz "
                            "precursorCharge='{}'>{}</precursorMz>\n"
                            "<peaks precision='{}' byteOrder='network' compressionType='{}'>{}</peaks></scan>\n",
                            ++scan, one.peaks.size(), charge_of(one), one.precursor_mz, style.doubles ? 64 : 32,
                            style.zlib ? "zlib" : "none", base64(bytes_of(pairs, style.doubles, true), style.zlib));
    }
    return text + "</scan></msRun></mzXML>\n";
}

Tally warnings_of(const Path& spectra) {
    const auto reader = open_spectra(spectra);
    while (reader->next()) {
    }
    return reader->warnings();
}

std::string gzipped(std::string_view bytes) {
    const Folder folder;
    auto* file = gzopen((folder / "packed").string().c_str(), "wb");
    gzwrite(file, bytes.data(), bytes.size());
    gzclose(file);
    return read_text(folder / "packed");
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    return QByteArray::fromStdString(std::exchange(text, {}))
        .replace(QByteArrayView(from), QByteArrayView(to))
        .toStdString();
}

SearchRequest write_awkward_search(const Folder& folder) {
    Random random(21);
    std::vector<Spectrum> spectra;
    for (const char* peptide :
         {"[Acetyl]-SDAAVDTSSEITTK", "[-17.026549]-QLEDGHTLWYNVK", "AGC[+57.021464]DFM[+15.994915]LPNTR",
          "VLC[+57.021464][+3.25]HEFGDAYK", "WGTDFNAEIPYSR", "GHDYLEFPNWTV-[Amidated]"}) {
        spectra.push_back(synthetic_spectrum(parse_proforma(peptide), random));
    }
    auto listed = spectra;
    listed[0].id = "=1+1 & \"a\"\t<b> café";
    listed[1].id = "run.77.77.2 File:\"x.raw\"";
    listed[2].id = "bell\a scan=77";
    std::string fasta = ">sp|A&B|<1> -5 \"quoted\" & "
                        "<b>\tend\nMSDAAVDTSSEITTKQLEDGHTLWYNVKAGCDFMLPNTRVLCHEFGDAYKWGTDFNAEIPYSRGHDYLEFPNWTV\n"
                        ">@twin\nAAKWGTDFNAELPYSRAA*GG\n";
    for (int i = 0; i < 300; ++i) {
        fasta += fmt::format(">P{}\n{}\n", i, random_sequence(random, 300));
    }
    return {{folder.write("a b&谱.mgf", to_mgf(listed)), folder.write("run.mzML.gz", gzipped(to_mzml(spectra)))},
            {folder.write(awkward_fasta_name, fasta)},
            {{"preset", {"high-res"}},
             {"precursor-tol", {"1Da"}},
             {"isotope-errors", {"0"}},
             {"fixed-mod", {"C+57.021464"}},
             {"variable-mod",
              {"M+15.994915", "protein-nterm+Acetyl", "nterm:Q-17.026549", "C+3.25", "protein-cterm+Amidated"}}},
            {"pepxml", "mzid", "mztab", "pin", "ions", "raid"}};
}

Outcome run_in(const Folder& folder, const QString& command, const Conditions& conditions) {
    auto arguments = QProcess::splitCommand(command);
    const auto program = arguments.takeFirst();
    QProcess process;
    process.setWorkingDirectory((folder / "").string().c_str());
#ifndef _WIN32
    process.setChildProcessModifier(conditions.prepare);
#endif
    process.start(program == "peptail-cli" ? (program_folder() / "peptail-cli").string().c_str() : program, arguments);
    if (!process.waitForStarted()) {
        return {127, program.toStdString() + " cannot be started"};
    }
    if (conditions.signal != 0 && !process.waitForFinished(conditions.delay_ms)) {
#ifdef _WIN32
        process.kill();
#else
        kill(static_cast<pid_t>(process.processId()), conditions.signal);
#endif
    }
    process.waitForFinished(300'000);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            process.readAllStandardError().toStdString()};
}

} // namespace peptail::test
