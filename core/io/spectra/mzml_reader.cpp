#include "core/io/spectra/mzml_reader.h"

#include "core/io/files/limits.h"
#include "core/io/spectra/analysers.h"
#include "core/io/spectra/mzml_terms.h"
#include "core/io/spectra/xml_spectrum_reader.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <map>
#include <optional>
#include <stdexcept>
#include <utility>

namespace peptail {
namespace {

/// 0 for a unit that is none of time.
double seconds_in_unit(std::string_view accession, std::string_view name) {
    if (accession == "UO:0000031" || accession == "MS:1000038" || name == "minute" || name == "minutes") {
        return 60;
    }
    if (accession == "UO:0000032" || name == "hour") {
        return 3600;
    }
    if (accession == "UO:0000028" || name == "millisecond") {
        return 1e-3;
    }
    const bool unstated = accession.empty() && name.empty();
    return unstated || accession == "UO:0000010" || accession == "MS:1000039" || name.starts_with("second") ? 1 : 0;
}

class MzmlReader : public XmlSpectrumReader {
public:
    explicit MzmlReader(TextSource text) : XmlSpectrumReader(std::move(text), "binary") {}

private:
    /// A term of a parameter group, with the text that it points to.
    struct KeptTerm {
        MzmlTerm term;
        std::string value;
        std::string name;
    };

    void open(std::string_view name, const XmlAttributes& attributes) override {
        if (name == "cvParam") {
            open_term(attributes);
        } else if (name == "referenceableParamGroupRef" && group_ == nullptr) {
            for (const auto& [term, value, term_name] : groups_[std::string(attributes["ref"])]) {
                take_term({term.number, value, term.in_minutes, term_name, term.unit_seconds});
            }
        } else if (name == "spectrum") {
            draft_ = SpectrumDraft{.spectrum = {.id = std::string(attributes["id"])}};
            of_spectrum_ = of_run_;
            default_length_ = attributes["defaultArrayLength"].substr(0, longest_value);
            mz_.clear();
            intensities_.clear();
            parent_ids_.clear();
        } else if (draft_) {
            open_in_spectrum(name, attributes);
        } else if (name == "referenceableParamGroup") {
            group_ = &groups_[std::string(attributes["id"])];
        } else if (name == "instrumentConfiguration") {
            configuration_ = &configurations_[std::string(attributes["id"])];
        } else if (name == "analyzer") {
            analyser_order_ = parse_number<int>(trim(attributes["order"])).value_or(0);
        } else if (name == "userParam" && configuration_ != nullptr) {
            configuration_->take_model(attributes["value"]);
        } else if (name == "run") {
            of_run_ = configuration_named(attributes["defaultInstrumentConfigurationRef"]);
        }
    }

    void open_term(const XmlAttributes& attributes) {
        MzmlTerm term{term_number(attributes["accession"]), attributes["value"]};
        if (term.number == scan_start_term) {
            term.unit_seconds = seconds_in_unit(attributes["unitAccession"], attributes["unitName"]);
        }
        if (!draft_ || draft_->in_activation) {
            term.name = attributes[attributes["name"].empty() ? "accession" : "name"];
        }
        take_term(term);
        if (in_data_array_ && !is_known_compression(term.number) && attributes["name"].ends_with(" compression")) {
            unknown_compression_ = attributes["name"];
        }
    }

    /// Null if there is none.
    const InstrumentConfiguration* configuration_named(std::string_view id) const {
        const auto found = configurations_.size() == 1 ? configurations_.begin() : configurations_.find(id);
        return found == configurations_.end() ? nullptr : &found->second;
    }

    void open_in_spectrum(std::string_view name, const XmlAttributes& attributes) {
        if (name == "binaryDataArray") {
            draft_->array = {};
            length_ = attributes["arrayLength"].empty() ? default_length_ : attributes["arrayLength"];
            in_data_array_ = true;
            unknown_compression_.clear();
        } else if (name == "binary" && draft_->is_ms2() && draft_->array.content != ArrayContent::other) {
            if (!unknown_compression_.empty()) {
                throw std::invalid_argument(Message::tr("Peptail cannot read arrays with {}; write the file with zlib",
                                                        excerpt(unknown_compression_)));
            }
            begin_array();
        } else if (name == "binary" && (is_survey_scan() || is_ms3_scan()) &&
                   draft_->array.content != ArrayContent::other) {
            unknown_compression_.empty() ? begin_array() : lose_survey_scan();
        } else if (name == "precursor" || name == "product") {
            ++draft_->precursors;
            if (is_ms3_scan() && parent_ids_.size() < limits::group_terms) {
                parent_ids_.emplace_back(attributes["spectrumRef"]);
            }
        } else if (name == "selectedIon") {
            ++draft_->selected_ions;
        } else if (name == "scan" && !attributes["instrumentConfigurationRef"].empty()) {
            of_spectrum_ = configuration_named(attributes["instrumentConfigurationRef"]);
        } else if (name == "activation") {
            draft_->in_activation = true;
        } else if (name == "userParam" && attributes["name"] == "filter string") {
            draft_->take({filter_string_term, attributes["value"]});
        }
    }

    void take_term(const MzmlTerm& term) {
        if (draft_) {
            draft_->take(term);
        } else if (group_ != nullptr) {
            group_->push_back({{term.number, {}, term.in_minutes, {}, term.unit_seconds},
                               std::string(term.value.substr(0, longest_value)),
                               std::string(term.name.substr(0, longest_value))});
            if (group_->size() > limits::group_terms) {
                throw std::invalid_argument(
                    Message::tr("a parameter group has more than the limit of {} terms", limits::group_terms));
            }
        } else if (configuration_ != nullptr) {
            take_instrument_term(term);
        }
    }

    void take_instrument_term(const MzmlTerm& term) {
        if (configuration_->take_analyser_term(term.number, analyser_order_.value_or(0))) {
            return;
        }
        if (!analyser_order_) {
            configuration_->take_model(term.name);
        } else if (term.number == 1000443) { // The category itself, which may have the analyser as its value
            configuration_->take_analyser_name(term.value);
        } else if (!is_attribute(term)) {
            configuration_->take_unknown_analyser(term.name, *analyser_order_);
        }
    }

    bool is_survey_scan() const { return draft_->level == 1 && wants_survey_scans(); }

    bool is_ms3_scan() const { return draft_->level == 3 && wants_ms3_scans(); }

    void add_ms3_draft(const SpectrumDraft& draft) {
        std::erase(parent_ids_, "");
        Ms3Scan ms3{draft.spectrum, parent_ids_, {draft.filter.isolation_target, draft.spectrum.precursor_mz}};
        std::ranges::transform(draft.further_ions, std::back_inserter(ms3.isolated_mz), &ListedPrecursor::mz);
        add_ms3_scan(std::move(ms3), mz_, intensities_);
    }

    void add_survey_draft(SpectrumDraft& draft) {
        Tally unused; // What its terms lack is no matter for the MS2 spectra.
        const bool is_declared = draft.filter.analyser != Analyser::undeclared;
        auto scan = std::move(draft).finish(unused);
        if (of_spectrum_ != nullptr) {
            of_spectrum_->apply_to(scan, configurations_.size() == 1, unused);
        }
        // A hybrid with one configuration lists its trap for the fragments, and measures its precursors more finely.
        if (configurations_.size() == 1 && !is_declared) {
            scan.analyser = Analyser::undeclared;
        }
        add_survey_scan(scan, mz_, intensities_);
    }

    void add_draft(SpectrumDraft& draft) {
        const double target = draft.isolation_target > 0 ? draft.isolation_target : draft.filter.isolation_target;
        auto spectrum = std::move(draft).finish(tally());
        if (of_spectrum_ != nullptr) {
            of_spectrum_->apply_to(spectrum, configurations_.size() == 1, tally());
        }
        add(std::move(spectrum), target, mz_, intensities_);
    }

    void close(std::string_view name) override {
        if (name == "binary" && in_array() && draft_) {
            (draft_->array.content == ArrayContent::mz ? mz_ : intensities_) =
                !draft_->is_ms2() ? end_survey_array(draft_->array.encoding, peak_count(length_))
                                  : end_array(draft_->array.encoding, peak_count(length_));
        } else if (name == "binaryDataArray") {
            in_data_array_ = false;
        } else if (name == "spectrum" && draft_) {
            if (draft_->is_ms2()) {
                add_draft(*draft_);
            } else if (is_survey_scan()) {
                add_survey_draft(*draft_);
            } else if (is_ms3_scan()) {
                add_ms3_draft(*draft_);
            }
            draft_.reset();
        } else if (name == "referenceableParamGroup") {
            group_ = nullptr;
        } else if (name == "instrumentConfiguration") {
            configuration_ = nullptr;
        } else if (name == "analyzer") {
            analyser_order_.reset();
        } else if (name == "activation" && draft_) {
            draft_->in_activation = false;
        }
    }

    /// Text that is read again and again is cut to this. Only numbers, names and filter strings matter.
    static constexpr std::size_t longest_value = 200;

    std::map<std::string, std::vector<KeptTerm>> groups_;
    std::vector<KeptTerm>* group_ = nullptr; ///< The one being defined
    std::map<std::string, InstrumentConfiguration, std::less<>> configurations_;
    InstrumentConfiguration* configuration_ = nullptr; ///< The one being defined
    std::optional<int> analyser_order_;                ///< Empty outside an analyzer element
    const InstrumentConfiguration* of_run_ = nullptr;
    const InstrumentConfiguration* of_spectrum_ = nullptr;

    std::optional<SpectrumDraft> draft_;
    std::string default_length_;
    std::string length_;
    bool in_data_array_ = false;
    std::string unknown_compression_;
    std::vector<std::string> parent_ids_;
    std::vector<double> mz_;
    std::vector<double> intensities_;
};

} // namespace

std::unique_ptr<SpectrumReader> open_mzml(TextSource source) {
    return std::make_unique<MzmlReader>(std::move(source));
}

} // namespace peptail
