#include "core/io/spectra/spectrum_reader.h"

#include "core/io/files/encodings.h"
#include "core/io/files/file_kind.h"
#include "core/io/files/limits.h"
#include "core/io/files/peak_text.h"
#include "core/io/spectra/converters.h"
#include "core/io/spectra/mgf_reader.h"
#include "core/io/spectra/ms2_reader.h"
#include "core/io/spectra/mzml_reader.h"
#include "core/io/spectra/mzxml_reader.h"
#include "core/io/spectra/peak_list_reader.h"
#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace peptail {
namespace {

/// In seconds. Empty for a word that is no unit of time.
std::optional<double> time_unit_named(std::string_view word) {
    const auto name = to_lower(word);
    if (name == "s" || name == "sec" || name == "secs" || name == "seconds") {
        return 1;
    }
    return name == "min" || name == "mins" || name == "minutes" ? std::optional(60.0) : std::nullopt;
}

/// The cause to give for a file of another kind, with what to do about those that are often taken for spectra.
std::string no_spectra(std::string_view start) {
    const auto cause =
        Message::tr("it is not mzML, mzXML, MGF, MS2, DTA or PKL; it starts with {}", excerpt(trim(start)));
    for (const char* packed : {"PK\x03\x04", "BZh", "7z\xC2\xBC", "\xC3\xBD\x37zXZ"}) { // As decoded to UTF-8
        if (start.starts_with(packed)) {
            return Message::tr("{}; unpack it first, as only gzip is read", cause);
        }
    }
    for (const char* root : {"<MzIdentML", "<msms_pipeline_analysis", "<bioml"}) {
        if (start.find(root) != std::string_view::npos) {
            return Message::tr("{}; it holds a search's results", cause);
        }
    }
    return start.find("<mzData") != std::string_view::npos ? Message::tr("{}; convert mzData to mzML", cause) : cause;
}

} // namespace

std::string too_many_peaks() {
    return Message::tr("the spectrum has more than the limit of {} peaks", limits::peaks);
}

std::string unreadable_time() {
    return Stored::tr("spectra whose retention time cannot be read");
}

std::string unreadable_ion_mobility() {
    return Stored::tr("spectra whose ion mobility cannot be read");
}

std::string unreadable_isolation_window() {
    return Stored::tr("spectra whose isolation window cannot be read");
}

bool tidy_peaks(std::vector<Peak>& peaks) {
    const auto left_out = std::erase_if(peaks, [](const Peak& peak) {
        return !(peak.mz > 0 && peak.mz < limits::mz && peak.intensity >= 0 && std::isfinite(peak.intensity));
    });
    if (!std::ranges::is_sorted(peaks, {}, &Peak::mz)) {
        std::ranges::stable_sort(peaks, {}, &Peak::mz);
    }
    return left_out > 0;
}

std::optional<Spectrum> SpectrumReader::next() {
    std::optional<Spectrum> spectrum;
    try {
        spectrum = read();
    } catch (const std::invalid_argument& error) {
        source_.fail(error.what());
    }
    if (spectrum) {
        tidy(*spectrum);
        dia_.take(*spectrum);
    } else {
        warn_of_dia();
    }
    return spectrum;
}

void SpectrumReader::tidy(Spectrum& spectrum) {
    if (tidy_peaks(spectrum.peaks)) {
        warn(Stored::tr("spectra with peaks left out for a negative or impossible value"));
    }
    if (!(spectrum.precursor_mz > 0 && spectrum.precursor_mz < limits::mz)) {
        spectrum.precursor_mz = 0;
    }
    if (!(spectrum.isolation_high_mz < limits::mz)) {
        spectrum.isolation_low_mz = spectrum.isolation_high_mz = 0;
        warn(unreadable_isolation_window());
    }
    if (!(std::abs(spectrum.retention_seconds.value_or(0)) < 1e9)) {
        spectrum.retention_seconds.reset();
        warn(unreadable_time());
    }
    if (spectrum.ion_mobility && *spectrum.ion_mobility <= 0) { // As converters write that there is none
        spectrum.ion_mobility.reset();
    }
    auto& charges = spectrum.charges;
    spectrum.negative = spectrum.negative || std::ranges::any_of(charges, [](int charge) { return charge < 0; });
    std::erase_if(charges, [](int charge) { return charge <= 0; });
    std::ranges::sort(charges);
    charges.erase(std::unique(charges.begin(), charges.end()), charges.end());
}

void SpectrumReader::warn_of_dia() {
    if (const auto count = dia_.count(); count > 0) {
        warnings_[Stored::tr("spectra of {} whose isolation windows look like data-independent acquisition (DIA), "
                             "which Peptail is not made for: it searches only each window's stated m/z",
                             path_text(source_.path().filename()))] = count;
    }
}

std::optional<double> SpectrumReader::try_number(std::string_view field) {
    const auto value = parse_decimal(field);
    if (value && !saw_decimal_comma_ && field.find(',') != std::string_view::npos) {
        saw_decimal_comma_ = true;
        warn(Stored::tr("files with decimal commas"));
    }
    return value;
}

std::optional<double> SpectrumReader::first_number(std::string_view text) {
    auto number = try_number(text);
    for (const char* separators : {"+-; \t", ","}) { // A comma parts a list only if it is not a decimal one.
        text = take_field(text, separators);
        number = number ? number : try_number(text);
    }
    return number;
}

void SpectrumReader::read_time(std::string_view text, double unit_seconds, Spectrum& spectrum) {
    if (text.empty()) {
        return;
    }
    const auto end = text.find_last_of("0123456789") + 1;
    const auto unit = time_unit_named(trim(text.substr(end)));
    if (text.starts_with('P')) {
        spectrum.retention_seconds = parse_duration(text);
    } else if (const auto time = first_number(unit ? text.substr(0, end) : text)) {
        spectrum.retention_seconds = *time * unit.value_or(unit_seconds);
    }
    if (!spectrum.retention_seconds) {
        warn(unreadable_time());
    }
}

void SpectrumReader::read_ion_mobility(std::string_view text, Spectrum& spectrum) {
    spectrum.ion_mobility = first_number(text);
    if (!spectrum.ion_mobility && !text.empty()) {
        warn(unreadable_ion_mobility());
    }
}

std::string SpectrumReader::no_number(std::string_view field, Field what) {
    const auto text = excerpt(field);
    switch (what) {
    case Field::mz:
        return Message::tr("the m/z {} is not a number", text);
    case Field::peak_mz:
        return Message::tr("the peak's m/z {} is not a number", text);
    case Field::intensity:
        return field.empty() ? Message::tr("the peak's intensity is missing")
                             : Message::tr("the peak's intensity {} is not a number", text);
    case Field::pepmass:
        return Message::tr("the PEPMASS {} is not a number", text);
    case Field::precursor_mz:
        return field.empty() ? Message::tr("the precursor m/z is missing")
                             : Message::tr("the precursor m/z {} is not a number", text);
    case Field::precursor_mass:
        return Message::tr("the precursor mass {} is not a number", text);
    default:
        return field.empty() ? Message::tr("the scan number is missing")
                             : Message::tr("the scan number {} is not a number", text);
    }
}

double SpectrumReader::number(std::string_view field, Field what) {
    const auto value = try_number(field);
    if (!value) {
        const auto cause = no_number(field, what);
        source_.fail(source_.ends_inside_line()
                         ? Message::tr("{}; the file ends inside this line, as if cut short", cause)
                         : cause);
    }
    return *value;
}

std::vector<int> SpectrumReader::charges(std::string_view text) {
    try {
        return parse_charges(text);
    } catch (const std::invalid_argument& error) {
        source_.fail(error.what());
    }
}

void SpectrumReader::add_peak(Peak peak, Spectrum& spectrum) {
    if (spectrum.peaks.size() >= limits::peaks) {
        source_.fail(too_many_peaks());
    }
    spectrum.peaks.push_back(peak);
}

void SpectrumReader::add_peaks(std::string_view line, Spectrum& spectrum) {
    const double mz = number(take_field(line), Field::peak_mz);
    add_peak({mz, static_cast<float>(number(take_field(line), Field::intensity))}, spectrum);
    plain_peaks_.clear();
    const auto text = source_.next_lines();
    std::size_t used = 0;
    for (Peak peak; spectrum.peaks.size() + plain_peaks_.size() < limits::peaks;) {
        const auto length = read_plain_peak(text.substr(used), peak);
        if (length == 0) {
            break;
        }
        plain_peaks_.push_back(peak);
        used += length;
    }
    source_.skip_lines(plain_peaks_.size(), used);
    spectrum.peaks.insert(spectrum.peaks.end(), plain_peaks_.begin(), plain_peaks_.end());
}

void SpectrumReader::check_last(const Spectrum& last) {
    if (source_.ends_inside_line() && last.peaks.empty()) {
        source_.fail(
            Message::tr("the file ends inside a line and before the last spectrum's peaks, so it is cut short"));
    }
    if (source_.ends_inside_line()) {
        warn(Stored::tr("files that may be cut short, as their last line has no line end"));
    } else if (last.peaks.empty()) {
        warn(Stored::tr("files that may be cut short, as their last spectrum has no peaks"));
    }
}

std::unique_ptr<SpectrumReader> open_spectra(const std::filesystem::path& path) {
    if (needs_converter(path)) {
        throw FileError(path,
                        Message::tr("it is in an instrument vendor's format; convert it to mzML with ProteoWizard's "
                                    "msconvert or ThermoRawFileParser"));
    }
    if (std::error_code error; std::filesystem::is_directory(path, error)) {
        auto files = dta_files_in(path);
        if (files.empty()) {
            throw FileError(path,
                            Message::tr("it is a folder with no DTA files; name files of other formats one by one"));
        }
        return open_dta_files(std::move(files));
    }
    TextSource source(path);
    switch (kind_of_text(source.peek(), path)) {
    case FileKind::mzml:
        return open_mzml(std::move(source));
    case FileKind::mgf:
        return open_mgf(std::move(source));
    case FileKind::ms2:
        return open_ms2(std::move(source));
    case FileKind::mzxml:
        return open_mzxml(std::move(source));
    case FileKind::dta:
        return open_dta(std::move(source));
    case FileKind::pkl:
        return open_pkl(std::move(source));
    case FileKind::results:
        throw FileError(path, Message::tr("it is a results file or another SQLite database, not spectra"));
    case FileKind::fasta:
        throw FileError(path, Message::tr("line {}", 1), Message::tr("it is a FASTA database, not spectra"));
    default:
        throw FileError(path, Message::tr("line {}", 1), no_spectra(source.peek()));
    }
}

} // namespace peptail
