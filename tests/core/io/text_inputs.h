#pragma once

#include "tests/samples.h"

namespace peptail::test {

/// Text inputs, written to a file and read back.
struct TextInputs {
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
};

} // namespace peptail::test
