#pragma once

#include "core/io/files/xml_stream.h"
#include "core/io/spectra/binary_array.h"
#include "core/io/spectra/ms3_linker.h"
#include "core/io/spectra/spectrum_reader.h"
#include "core/survey/survey_buffer.h"

#include <deque>
#include <optional>
#include <span>

namespace peptail {

/// What mzML and mzXML share: spectra that come out of XML events, with their peaks in base64 arrays.
class XmlSpectrumReader : public SpectrumReader, protected XmlHandler {
public:
    void read_survey_scans(bool even_ion_trap) override;
    void read_ms3_scans() override { linker_.emplace(); }
    void keep_survey_tiles() override { tiles_.emplace(); }
    std::vector<SurveyTile> take_survey_tiles() override {
        return tiles_ ? tiles_->take(at_end_) : std::vector<SurveyTile>();
    }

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

    bool wants_survey_scans() const { return survey_ || tiles_; }
    bool wants_ms3_scans() const { return linker_.has_value(); }
    /// As end_array(), but damage to an MS1 or MS3 scan only costs that scan.
    std::vector<double> end_survey_array(ArrayEncoding encoding, std::size_t count);
    /// `scan` has all but its peaks.
    void add_survey_scan(const Spectrum& scan, std::span<const double> mz, std::span<const double> intensities);
    void add_ms3_scan(Ms3Scan ms3, std::span<const double> mz, std::span<const double> intensities);
    void lose_survey_scan() { survey_scan_is_damaged_ = true; }

    /// The number of peaks that an attribute declares.
    static std::size_t peak_count(std::string_view attribute);

private:
    std::optional<Spectrum> read() override;
    void advance();
    void pass_on(Spectrum spectrum);

    XmlStream xml_;
    std::deque<Spectrum> ready_;
    std::optional<SurveyBuffer> survey_;
    std::optional<TileCutter> tiles_;
    std::optional<Ms3Linker> linker_;
    bool takes_ion_trap_scans_ = false;
    bool survey_scan_is_damaged_ = false;
    bool at_end_ = false;
    std::size_t spectra_added_ = 0;
    bool in_array_ = false;
    std::string base64_;
};

} // namespace peptail
