#include "core/io/spectra/ms2_reader.h"

#include "core/io/files/peak_text.h"
#include "core/io/spectra/analysers.h"
#include "core/io/spectra/filter_line.h"
#include "core/io/spectra/listed_precursors.h"
#include "core/io/spectra/ms2_precursors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <optional>
#include <utility>

namespace peptail {
namespace {

/// What H lines say for a file, or I lines for a spectrum.
struct Ms2Instrument {
    Dissociations dissociations;
    InstrumentConfiguration configuration;
    std::string filter_line;

    /// `key` is in lower case.
    void take(std::string_view key, std::string_view value) {
        if (key == "activationtype" || key == "activationmethod" || key == "activation") {
            dissociations = {}; // A spectrum's own replaces the file's.
            if (!dissociations.take_name(value) && !value.empty()) {
                dissociations.take_unknown(value);
            }
        } else if (key == "instrumenttype" || key == "massanalyzer" || key == "analyzer") {
            configuration = {};
            configuration.take_model(value);
            configuration.take_analyser_name(value);
        } else if (key == "filter" || key == "scanfilter" || key == "filterline") {
            filter_line = value;
        }
    }

    void apply_to(Spectrum& spectrum, Tally& warnings) {
        read_filter_line(filter_line, dissociations).apply_to(spectrum, warnings);
        configuration.apply_to(spectrum, true, warnings);
        dissociations.apply_to(spectrum, warnings);
    }
};

class Ms2Reader : public SpectrumReader {
public:
    explicit Ms2Reader(TextSource source) : SpectrumReader(std::move(source)) {}

private:
    // A spectrum is whole only when the next S line, or the end of the file, is seen.
    std::optional<Spectrum> read() override {
        while (const auto line = source().next_line()) {
            auto rest = trim(*line);
            const auto tag = to_lower(take_field(rest));
            if (tag.empty() || tag == "d" || is_comment(tag)) {
                continue;
            }
            if (tag == "h") {
                const auto key = to_lower(take_field(rest));
                of_file_.take(key, trim(rest));
            } else if (tag == "s") {
                auto finished = finish();
                start(rest);
                if (finished) {
                    return finished;
                }
            } else if (!current_) {
                if (!parse_decimal(tag)) { // Peaks before the first spectrum are passed over, as in MGF.
                    source().fail(Message::tr("expected an H or S line, not {}", excerpt(*line)));
                }
            } else if (tag == "z") {
                read_charge(rest, false);
            } else if (tag == "i") {
                read_information(rest);
            } else {
                add_peaks(*line, *current_);
            }
        }
        if (current_) {
            check_last(*current_);
        } else if (!started_ && source().ends_inside_line()) {
            source().fail(Message::tr("the file ends inside its header, so it is cut short"));
        }
        return finish();
    }

    /// "first-scan last-scan m/z"
    void start(std::string_view fields) {
        current_ = Spectrum{.id = fmt::format("scan={:.0f}", number(take_field(fields), Field::scan))};
        take_field(fields);
        const auto mz = take_field(fields);
        selected_ = {number(mz, Field::precursor_mz), rounding_of(mz)};
        charge_lines_.clear();
        of_spectrum_ = of_file_;
        started_ = true;
    }

    /// "charge MH⁺"
    void read_charge(std::string_view fields, bool from_feature) {
        for (const int charge : charges(take_field(fields))) {
            const auto mass = take_field(fields);
            check_room_for_precursor(charge_lines_.size());
            charge_lines_.push_back(
                {charge, {mass.empty() ? 0 : number(mass, Field::precursor_mass), rounding_of(mass)}, from_feature});
        }
    }

    void read_information(std::string_view fields) {
        auto key = to_lower(take_field(fields));
        if (key == "ion") { // As in "Ion Mobility"
            key += to_lower(take_field(fields));
        }
        if (key == "rtime" || key == "rettime") {
            read_time(trim(fields), 60, *current_);
        } else if (key == "ez") {
            read_charge(fields, true);
        } else if (key == "ionmobility" || key == "1/k0") {
            read_ion_mobility(trim(fields), *current_);
        } else {
            of_spectrum_.take(key, trim(fields));
        }
    }

    std::optional<Spectrum> finish() {
        if (current_) {
            if (!set_ms2_precursors(selected_, charge_lines_, *current_)) {
                warn(Stored::tr("spectra whose S and Z lines disagree on the precursor, searched at both"));
            }
            of_spectrum_.apply_to(*current_, tally());
        }
        return std::exchange(current_, std::nullopt);
    }

    Ms2Instrument of_file_;
    bool started_ = false;

    std::optional<Spectrum> current_;
    RoundedNumber selected_; ///< The m/z of its S line
    std::vector<ChargeLine> charge_lines_;
    Ms2Instrument of_spectrum_;
};

} // namespace

std::unique_ptr<SpectrumReader> open_ms2(TextSource source) {
    return std::make_unique<Ms2Reader>(std::move(source));
}

} // namespace peptail
