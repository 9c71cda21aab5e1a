#include "core/io/spectra/xml_spectrum_reader.h"

#include "core/io/files/limits.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <optional>
#include <stdexcept>
#include <utility>

namespace peptail {

XmlSpectrumReader::XmlSpectrumReader(TextSource text, std::string_view array_element)
    : SpectrumReader(std::move(text)), xml_(source(), *this, array_element) {}

std::optional<Spectrum> XmlSpectrumReader::read() {
    while (ready_.empty()) {
        if (!xml_.advance()) {
            return std::nullopt;
        }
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
    spectrum.peaks.resize(mz.size());
    for (std::size_t i = 0; i < mz.size(); ++i) {
        spectrum.peaks[i] = {mz[i], static_cast<float>(intensities[i])};
    }
    ready_.push_back(std::move(spectrum));
}

} // namespace peptail
