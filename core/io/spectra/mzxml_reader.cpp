#include "core/io/spectra/mzxml_reader.h"

#include "core/io/files/peak_text.h"
#include "core/io/spectra/analysers.h"
#include "core/io/spectra/filter_line.h"
#include "core/io/spectra/listed_precursors.h"
#include "core/io/spectra/xml_spectrum_reader.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <map>
#include <optional>
#include <stdexcept>
#include <utility>

namespace peptail {
namespace {

bool is_true(std::string_view attribute) {
    return attribute == "1" || attribute == "true";
}

class MzxmlReader : public XmlSpectrumReader {
public:
    explicit MzxmlReader(TextSource text) : XmlSpectrumReader(std::move(text), "peaks") {}

private:
    struct Scan {
        Spectrum spectrum;
        std::size_t count = 0;
        int level = 2;
        Ms3Scan ms3; ///< What tells its MS2 spectrum, if it is one
        FilterLine filter;
        Dissociations dissociations;
        std::string instrument;
        PrecursorList listed;
        int precursors = 0;
        double window_width = 0;
        std::vector<double> mz;
        std::vector<double> intensities;
    };

    void open(std::string_view name, const XmlAttributes& attributes) override {
        if (name == "scan") {
            finish_scan(); // Scans may nest, and a scan's own content comes before those inside it.
            const auto level = parse_number<int>(trim(attributes["msLevel"]));
            if (!level) {
                throw std::invalid_argument(
                    Message::tr("the scan's msLevel {} is not a number", excerpt(attributes["msLevel"])));
            }
            if (*level == 2 || (*level == 1 && wants_survey_scans()) || (*level == 3 && wants_ms3_scans())) {
                open_scan(attributes);
                scan_->level = *level;
            }
        } else if (name == "precursorMz" && scan_) {
            open_precursor(attributes);
        } else if (name == "peaks" && scan_) {
            open_peaks(attributes);
        } else if (name == "msInstrument") {
            instrument_ = &instruments_[std::string(attributes[attributes["id"].empty() ? "msInstrumentID" : "id"])];
        } else if (name == "msMassAnalyzer" && instrument_ != nullptr) {
            instrument_->take_analyser_name(attributes["value"]);
        } else if (name == "msModel" && instrument_ != nullptr) {
            instrument_->take_model(attributes["value"]);
        } else if (name == "dataProcessing") {
            all_centroided_ = all_centroided_ || is_true(attributes["centroided"]);
        }
    }

    void open_scan(const XmlAttributes& attributes) {
        const auto count = peak_count(attributes["peaksCount"]);
        scan_ = std::make_unique<Scan>();
        scan_->count = count;
        scan_->instrument = attributes["msInstrumentID"];
        scan_->filter = read_filter_line(attributes["filterLine"], scan_->dissociations);
        auto& spectrum = scan_->spectrum;
        spectrum.id = fmt::format("scan={}", trim(attributes["num"]));
        read_time(trim(attributes["retentionTime"]), 1, spectrum);
        spectrum.negative = attributes["polarity"] == "-";
        spectrum.faims_volts = parse_number<double>(trim(attributes["compensationVoltage"])).value_or(0);
        // Where the scan and the file disagree, the peaks decide. A file's centroided="0" is only a default.
        if (const auto own = attributes["centroided"]; is_true(own) || (own.empty() && all_centroided_)) {
            spectrum.mode = PeakMode::centroid;
        } else if (!own.empty() && !all_centroided_) {
            spectrum.mode = PeakMode::profile;
        }
    }

    void open_precursor(const XmlAttributes& attributes) {
        charges_ = parse_charges(attributes["precursorCharge"]);
        if (charges_.empty()) {
            charges_ = parse_charges(attributes["possibleCharges"]);
        }
        const auto method = trim(attributes["activationMethod"]);
        if (!method.empty() && !scan_->dissociations.take_name(method)) {
            scan_->dissociations.take_unknown(method);
        }
        if (const auto text = trim(attributes["windowWideness"]); ++scan_->precursors == 1 && !text.empty()) {
            const auto width = try_number(text);
            scan_->window_width = width.value_or(0);
            if (!width) {
                warn(unreadable_isolation_window());
            }
        }
        scan_->ms3.parent_ids.push_back(fmt::format("scan={}", trim(attributes["precursorScanNum"])));
        precursor_text_ = "";
    }

    void open_peaks(const XmlAttributes& attributes) {
        const auto precision = attributes["precision"];
        const auto compression = attributes["compressionType"];
        content_ = attributes["contentType"].empty() ? "m/z-int" : attributes["contentType"];
        if (content_ == "m/z ruler" || content_ == "TOF" ||
            (!precision.empty() && precision != "32" && precision != "64") ||
            (!compression.empty() && compression != "none" && compression != "zlib")) {
            if (scan_->level != 2) {
                lose_survey_scan();
                return;
            }
            throw std::invalid_argument(
                Message::tr("Peptail cannot read peaks of type {}, precision {} and compression {}", excerpt(content_),
                            excerpt(precision), excerpt(compression)));
        }
        using enum ArrayEncoding::Values;
        encoding_ = {precision == "64" ? float64 : float32, compression == "zlib", attributes["byteOrder"] != "little"};
        // Some converters give an empty scan one pair of zeros.
        if (scan_->count > 0 && (content_ == "m/z-int" || content_ == "m/z" || content_ == "intensity")) {
            begin_array();
        }
    }

    void text(std::string_view piece) override {
        if (precursor_text_ && precursor_text_->size() < 10'000) {
            *precursor_text_ += piece;
        }
        XmlSpectrumReader::text(piece);
    }

    void close(std::string_view name) override {
        if (name == "scan") {
            finish_scan();
        } else if (name == "precursorMz" && scan_ && precursor_text_) {
            const auto number = trim(*precursor_text_);
            const auto mz = number.empty() ? 0.0 : parse_number<double>(number);
            if (!mz) {
                throw std::invalid_argument(Message::tr("the precursor m/z {} is not a number", excerpt(number)));
            }
            scan_->listed.add(*mz, charges_);
            scan_->ms3.isolated_mz.push_back(*mz);
            precursor_text_.reset();
        } else if (name == "peaks" && scan_ && in_array()) {
            close_peaks();
        }
    }

    void close_peaks() {
        const auto decode = [this](std::size_t count) {
            return scan_->level != 2 ? end_survey_array(encoding_, count) : end_array(encoding_, count);
        };
        if (content_ != "m/z-int") {
            (content_ == "m/z" ? scan_->mz : scan_->intensities) = decode(scan_->count);
            return;
        }
        const auto pairs = decode(2 * scan_->count);
        scan_->mz.resize(pairs.size() / 2);
        scan_->intensities.resize(pairs.size() / 2);
        for (std::size_t i = 0; i < scan_->mz.size(); ++i) {
            scan_->mz[i] = pairs[2 * i];
            scan_->intensities[i] = pairs[2 * i + 1];
        }
    }

    void finish_scan() {
        if (auto scan = std::move(scan_)) {
            auto& spectrum = scan->spectrum;
            if (scan->level == 3) {
                scan->ms3.scan = std::move(spectrum);
                scan->ms3.isolated_mz.push_back(scan->filter.isolation_target);
                add_ms3_scan(std::move(scan->ms3), scan->mz, scan->intensities);
                return;
            }
            if (scan->level == 1) {
                Tally unused;
                scan->filter.apply_to(spectrum, unused);
                add_survey_scan(spectrum, scan->mz, scan->intensities);
                return;
            }
            scan->listed.apply_to(spectrum);
            scan->dissociations.apply_to(spectrum, tally());
            scan->filter.apply_to(spectrum, tally());
            const bool sole = instruments_.size() == 1;
            if (const auto own = sole ? instruments_.begin() : instruments_.find(scan->instrument);
                own != instruments_.end()) {
                own->second.apply_to(spectrum, sole, tally());
            }
            const double target = scan->filter.isolation_target;
            if (const double centre = target > 0 ? target : spectrum.precursor_mz;
                centre > 0 && scan->window_width > 0) {
                spectrum.isolation_low_mz = centre - scan->window_width / 2;
                spectrum.isolation_high_mz = centre + scan->window_width / 2;
            }
            add(std::move(spectrum), target, scan->mz, scan->intensities);
        }
    }

    std::map<std::string, InstrumentConfiguration> instruments_;
    InstrumentConfiguration* instrument_ = nullptr;
    bool all_centroided_ = false;

    std::unique_ptr<Scan> scan_; ///< Empty outside a scan that is read
    std::optional<std::string> precursor_text_;
    std::vector<int> charges_; ///< Of the precursor being read
    std::string content_;
    ArrayEncoding encoding_;
};

} // namespace

std::unique_ptr<SpectrumReader> open_mzxml(TextSource source) {
    return std::make_unique<MzxmlReader>(std::move(source));
}

} // namespace peptail
