#include "core/io/spectrum_reader.h"

#include "core/io/file_kind.h"
#include "core/io/mgf_reader.h"
#include "core/io/ms2_reader.h"
#include "core/io/mzml_reader.h"
#include "core/support/errors.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace peptail {

std::optional<Spectrum> SpectrumReader::next() {
    auto spectrum = read();
    if (spectrum) {
        auto& peaks = spectrum->peaks;
        const auto unusable = [](const Peak& peak) {
            return !(peak.mz > 0 && peak.mz < 1e7 && peak.intensity >= 0 && std::isfinite(peak.intensity));
        };
        if (std::erase_if(peaks, unusable) > 0) {
            warn("spectra with peaks left out for a negative or impossible value");
        }
        if (!std::ranges::is_sorted(peaks, {}, &Peak::mz)) {
            std::ranges::stable_sort(peaks, {}, &Peak::mz);
        }
        auto& charges = spectrum->charges;
        spectrum->negative = spectrum->negative || std::ranges::any_of(charges, [](int charge) { return charge < 0; });
        std::erase_if(charges, [](int charge) { return charge <= 0; });
        std::ranges::sort(charges);
        charges.erase(std::unique(charges.begin(), charges.end()), charges.end());
    }
    return spectrum;
}

std::optional<double> SpectrumReader::try_number(std::string_view field) {
    auto value = parse_number<double>(field);
    if (!value && std::ranges::count(field, ',') == 1) {
        std::string pointed(field);
        std::ranges::replace(pointed, ',', '.');
        value = parse_number<double>(pointed);
        if (value && !std::exchange(saw_decimal_comma_, true)) {
            warn("files with decimal commas");
        }
    }
    return value;
}

double SpectrumReader::number(std::string_view field, std::string_view what) {
    const auto value = try_number(field);
    if (!value) {
        source_.fail(field.empty() ? fmt::format("the {} is missing", what)
                                   : fmt::format("the {} {} is not a number", what, excerpt(field)));
    }
    return *value;
}

void SpectrumReader::add_peak(std::string_view line, Spectrum& spectrum) {
    const double mz = number(take_field(line), "peak's m/z");
    spectrum.peaks.push_back({mz, static_cast<float>(number(take_field(line), "peak's intensity"))});
    if (spectrum.peaks.size() > most_peaks) {
        source_.fail(fmt::format("the spectrum has more than the limit of {} peaks", most_peaks));
    }
}

std::unique_ptr<SpectrumReader> open_spectra(const std::filesystem::path& path) {
    if (has_vendor_name(path) && kind_of_file(path) == FileKind::vendor) {
        throw FileError(path, "it is in an instrument vendor's format; convert it to mzML with ProteoWizard's "
                              "msconvert or ThermoRawFileParser");
    }
    TextSource source(path);
    switch (kind_of_text(source.peek(), path)) {
    case FileKind::mzml:
        return open_mzml(std::move(source));
    case FileKind::mgf:
        return open_mgf(std::move(source));
    case FileKind::ms2:
        return open_ms2(std::move(source));
    case FileKind::fasta:
        throw FileError(path, "line 1", "it is a FASTA database, not spectra");
    default:
        throw FileError(path, "line 1",
                        fmt::format("it is not mzML, MGF or MS2; it starts with {}", excerpt(trim(source.peek()))));
    }
}

} // namespace peptail
