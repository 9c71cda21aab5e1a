#include "core/io/mzml_reader.h"

#include "core/io/binary_array.h"
#include "core/io/mzml_terms.h"
#include "core/io/xml_stream.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <deque>
#include <map>
#include <optional>
#include <stdexcept>
#include <utility>

namespace peptail {
namespace {

std::size_t array_length(std::string_view text) {
    const auto length = parse_number<std::size_t>(trim(text));
    if (!length || *length > SpectrumReader::most_peaks) {
        throw std::invalid_argument(fmt::format("the array length {} is not a number up to the limit of {} peaks",
                                                excerpt(text), SpectrumReader::most_peaks));
    }
    return *length;
}

class MzmlReader : public SpectrumReader, private XmlHandler {
public:
    explicit MzmlReader(TextSource text) : SpectrumReader(std::move(text)), xml_(source(), *this) {}

private:
    std::optional<Spectrum> read() override {
        while (ready_.empty()) {
            if (!xml_.advance()) {
                return std::nullopt;
            }
        }
        auto spectrum = std::move(ready_.front());
        ready_.pop_front();
        return spectrum;
    }

    void open(std::string_view name, const XmlAttributes& attributes) override {
        if (name == "cvParam") {
            take_term({term_number(attributes["accession"]), std::string(attributes["value"]),
                       attributes["unitAccession"] == "UO:0000031" || attributes["unitName"] == "minute"});
        } else if (name == "referenceableParamGroupRef") {
            for (const auto& term : std::vector(groups_[std::string(attributes["ref"])])) {
                take_term(term);
            }
        } else if (name == "spectrum") {
            draft_ = SpectrumDraft{.spectrum = {.id = std::string(attributes["id"]), .analyser = default_analyser_}};
            default_length_ = attributes["defaultArrayLength"];
            mz_.clear();
            intensities_.clear();
        } else if (draft_) {
            open_in_spectrum(name, attributes);
        } else if (name == "referenceableParamGroup") {
            group_ = &groups_[std::string(attributes["id"])];
        } else if (name == "instrumentConfiguration") {
            analyser_ = &analysers_[std::string(attributes["id"])];
        } else if (name == "run") {
            default_analyser_ = analysers_[std::string(attributes["defaultInstrumentConfigurationRef"])];
        }
    }

    void open_in_spectrum(std::string_view name, const XmlAttributes& attributes) {
        if (name == "binaryDataArray") {
            draft_->array = {};
            length_ = attributes["arrayLength"].empty() ? default_length_ : attributes["arrayLength"];
        } else if (name == "binary") {
            in_wanted_binary_ = draft_->is_ms2() && draft_->array.content != ArrayContent::other;
            base64_.clear();
        } else if (name == "precursor" || name == "product") {
            ++draft_->precursors;
        } else if (name == "selectedIon") {
            ++draft_->selected_ions;
        } else if (name == "scan" && !attributes["instrumentConfigurationRef"].empty()) {
            draft_->spectrum.analyser = analysers_[std::string(attributes["instrumentConfigurationRef"])];
        } else if (name == "userParam" && attributes["name"] == "filter string") {
            draft_->take({filter_string_term, std::string(attributes["value"])});
        }
    }

    void take_term(const MzmlTerm& term) {
        if (draft_) {
            draft_->take(term);
        } else if (group_ != nullptr) {
            if (group_->size() < 1000) { // Groups that refer to each other must not multiply without end.
                group_->push_back(term);
            }
        } else if (analyser_ != nullptr && analyser_of(term) != Analyser::undeclared) {
            *analyser_ = analyser_of(term); // The last analyser is the one that measures the fragments.
        }
    }

    void text(std::string_view piece) override {
        if (in_wanted_binary_) {
            base64_ += piece;
            if (base64_.size() > 12 * most_peaks) {
                throw std::invalid_argument(
                    fmt::format("the spectrum has more than the limit of {} peaks", most_peaks));
            }
        }
    }

    void close(std::string_view name) override {
        if (name == "binary" && std::exchange(in_wanted_binary_, false) && draft_) {
            (draft_->array.content == ArrayContent::mz ? mz_ : intensities_) =
                decode_array(base64_, draft_->array.encoding, array_length(length_));
        } else if (name == "spectrum" && draft_) {
            if (draft_->is_ms2()) {
                finish_spectrum();
            }
            draft_.reset();
        } else if (name == "referenceableParamGroup") {
            group_ = nullptr;
        } else if (name == "instrumentConfiguration") {
            analyser_ = nullptr;
        }
    }

    void finish_spectrum() {
        if (mz_.size() != intensities_.size()) {
            throw std::invalid_argument(fmt::format("the spectrum {} has {} m/z values and {} intensities",
                                                    excerpt(draft_->spectrum.id), mz_.size(), intensities_.size()));
        }
        if (draft_->spectrum.precursor_mz <= 0 && draft_->isolation_target > 0) {
            warn("spectra with no selected ion, searched at their isolation target");
        }
        auto& spectrum = ready_.emplace_back(std::move(*draft_).finish());
        spectrum.peaks.resize(mz_.size());
        for (std::size_t i = 0; i < mz_.size(); ++i) {
            spectrum.peaks[i] = {mz_[i], static_cast<float>(intensities_[i])};
        }
    }

    XmlStream xml_;
    std::deque<Spectrum> ready_;

    std::map<std::string, std::vector<MzmlTerm>> groups_;
    std::vector<MzmlTerm>* group_ = nullptr; ///< The one being defined
    std::map<std::string, Analyser> analysers_;
    Analyser* analyser_ = nullptr;
    Analyser default_analyser_ = Analyser::undeclared;

    std::optional<SpectrumDraft> draft_;
    std::string default_length_;
    std::string length_;
    bool in_wanted_binary_ = false;
    std::string base64_;
    std::vector<double> mz_;
    std::vector<double> intensities_;
};

} // namespace

std::unique_ptr<SpectrumReader> open_mzml(TextSource source) {
    return std::make_unique<MzmlReader>(std::move(source));
}

} // namespace peptail
