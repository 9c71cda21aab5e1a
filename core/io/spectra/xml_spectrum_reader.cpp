#include "core/io/spectra/xml_spectrum_reader.h"

#include "core/io/files/limits.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <optional>
#include <stdexcept>
#include <utility>

namespace peptail {
namespace {

std::vector<Peak> paired(std::span<const double> mz, std::span<const double> intensities) {
    std::vector<Peak> peaks(mz.size());
    for (std::size_t i = 0; i < mz.size(); ++i) {
        peaks[i] = {mz[i], static_cast<float>(intensities[i])};
    }
    return peaks;
}

} // namespace

XmlSpectrumReader::XmlSpectrumReader(TextSource text, std::string_view array_element)
    : SpectrumReader(std::move(text)), xml_(source(), *this, array_element) {}

void XmlSpectrumReader::read_survey_scans(bool even_ion_trap) {
    survey_.emplace();
    takes_ion_trap_scans_ = even_ion_trap;
}

void XmlSpectrumReader::advance() {
    at_end_ = !xml_.advance();
    while (auto spectrum = linker_ ? linker_->take(at_end_) : std::nullopt) {
        pass_on(std::move(*spectrum));
    }
}

void XmlSpectrumReader::pass_on(Spectrum spectrum) {
    if (survey_) {
        survey_->add(std::move(spectrum));
    } else {
        ready_.push_back(std::move(spectrum));
    }
}

std::optional<Spectrum> XmlSpectrumReader::read() {
    while (survey_) {
        if (auto spectrum = survey_->take(at_end_); spectrum || at_end_) {
            return spectrum;
        }
        advance();
    }
    while (ready_.empty()) {
        if (at_end_) {
            return std::nullopt;
        }
        advance();
    }
    auto spectrum = std::move(ready_.front());
    ready_.pop_front();
    return spectrum;
}

void XmlSpectrumReader::begin_array() {
    in_array_ = true;
    base64_.clear();
}

void XmlSpectrumReader::text(std::string_view piece) {
    if (in_array_) {
        base64_ += piece;
        if (base64_.size() > 24 * limits::peaks) { // Two doubles take 21⅓ letters.
            throw std::invalid_argument(too_many_peaks());
        }
    }
}

std::vector<double> XmlSpectrumReader::end_array(ArrayEncoding encoding, std::size_t count) {
    in_array_ = false;
    source().count_unpacked(count * sizeof(double));
    return decode_array(base64_, encoding, count);
}

std::vector<double> XmlSpectrumReader::end_survey_array(ArrayEncoding encoding, std::size_t count) {
    try {
        return end_array(encoding, count);
    } catch (const std::invalid_argument&) {
        lose_survey_scan();
        return {};
    }
}

void XmlSpectrumReader::add_survey_scan(const Spectrum& scan, std::span<const double> mz,
                                        std::span<const double> intensities) {
    if (std::exchange(survey_scan_is_damaged_, false) || mz.size() != intensities.size()) {
        warn(Stored::tr("MS1 scans that cannot be read, and gave no precursors"));
        return;
    }
    if (!scan.retention_seconds || scan.negative || (scan.analyser == Analyser::ion_trap && !takes_ion_trap_scans_)) {
        return;
    }
    SurveyScan survey{paired(mz, intensities), *scan.retention_seconds, scan.mode,
                      scan.analyser,           scan.faims_volts,        spectra_added_};
    tidy_peaks(survey.peaks);
    centroid(survey);
    if (tiles_ && scan.analyser != Analyser::ion_trap && !tiles_->add(survey)) {
        warn(Stored::tr("MS1 scans that are out of order in time, and count towards no area"));
    }
    if (survey_) {
        survey_->add(std::move(survey));
    }
}

void XmlSpectrumReader::add_ms3_scan(Ms3Scan ms3, std::span<const double> mz, std::span<const double> intensities) {
    if (std::exchange(survey_scan_is_damaged_, false) || mz.size() != intensities.size()) {
        warn(Stored::tr("MS3 scans that cannot be read, and gave no reporter ions"));
        return;
    }
    ms3.scan.peaks = paired(mz, intensities);
    tidy_peaks(ms3.scan.peaks);
    if (!linker_->add(std::move(ms3))) {
        warn(Stored::tr("MS3 scans whose MS2 spectrum was not found, and which gave no reporter ions"));
    }
}

std::size_t XmlSpectrumReader::peak_count(std::string_view attribute) {
    const auto count = parse_number<std::size_t>(trim(attribute));
    if (!count || *count > limits::peaks) {
        throw std::invalid_argument(count ? too_many_peaks()
                                          : Message::tr("the count of peaks {} is not a number", excerpt(attribute)));
    }
    return *count;
}

void XmlSpectrumReader::add(Spectrum spectrum, double isolation_target, std::span<const double> mz,
                            std::span<const double> intensities) {
    if (mz.size() != intensities.size()) {
        throw std::invalid_argument(Message::tr("the spectrum {} has {} m/z values and {} intensities",
                                                excerpt(spectrum.id), mz.size(), intensities.size()));
    }
    if (spectrum.precursor_mz <= 0 && isolation_target > 0) {
        spectrum.precursor_mz = isolation_target;
        warn(Stored::tr("spectra with no selected ion, searched at their isolation target"));
    }
    spectrum.peaks = paired(mz, intensities);
    ++spectra_added_;
    linker_ ? linker_->add(std::move(spectrum)) : pass_on(std::move(spectrum));
}

} // namespace peptail
