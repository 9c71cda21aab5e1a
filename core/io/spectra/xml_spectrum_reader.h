#pragma once

#include "core/io/spectra/binary_array.h"
#include "core/io/spectra/spectrum_reader.h"
#include "core/io/files/xml_stream.h"

#include <deque>
#include <optional>
#include <span>

namespace peptail {

/// What mzML and mzXML share: spectra that come out of XML events, with their peaks in base64 arrays.
class XmlSpectrumReader : public SpectrumReader, protected XmlHandler {
protected:
    /// `array_element` is the name of the elements that hold base64.
    XmlSpectrumReader(TextSource text, std::string_view array_element);

    /// Keeps the text from here to end_array().
    void begin_array();
    bool in_array() const { return in_array_; }
    std::vector<double> end_array(ArrayEncoding encoding, std::size_t count);
    void text(std::string_view piece) override;

    /// Queues a whole spectrum. Without a precursor, it is searched at its isolation target, if that is above 0.
    void add(Spectrum spectrum, double isolation_target, std::span<const double> mz,
             std::span<const double> intensities);

    /// The number of peaks that an attribute declares.
    static std::size_t peak_count(std::string_view attribute);

private:
    std::optional<Spectrum> read() override;

    XmlStream xml_;
    std::deque<Spectrum> ready_;
    bool in_array_ = false;
    std::string base64_;
};

} // namespace peptail
