#include "core/io/spectra/mgf_reader.h"

#include "core/io/files/peak_text.h"
#include "core/io/spectra/listed_precursors.h"
#include "core/io/spectra/mascot_instruments.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <optional>
#include <set>
#include <utility>

namespace peptail {
namespace {

/// "rtinseconds" for "rtinseconds[0]", as Mascot Distiller numbers a key by its raw file.
std::string_view without_index(std::string_view key) {
    return key.ends_with(']') ? key.substr(0, key.find('[')) : key;
}

class MgfReader : public SpectrumReader {
public:
    explicit MgfReader(TextSource source) : SpectrumReader(std::move(source)) {}

private:
    struct Pepmass {
        double mz = 0;
        std::vector<int> charges;
    };

    /// A spectrum whose lines are still coming in.
    struct Block {
        Spectrum spectrum;
        std::vector<Pepmass> pepmasses;
        std::vector<std::vector<int>> charge_lines;
        std::string scans;
        std::string instrument;
    };

    std::optional<Spectrum> read() override {
        while (const auto line = next_line()) {
            if (equal_ignoring_case(*line, "BEGIN IONS")) {
                return read_block();
            }
            if (equal_ignoring_case(*line, "END IONS")) {
                source().fail(Message::tr("END IONS has no BEGIN IONS"));
            }
            if (source().ends_inside_line() && std::string_view("begin ions").starts_with(to_lower(*line))) {
                source().fail(Message::tr("the file ends inside BEGIN IONS, so it is cut short"));
            }
            read_default(*line);
        }
        // A blank run is written as the file's parameters alone.
        if (count_ == 0 && (!saw_parameter_ || saw_other_line_ || source().ends_inside_line())) {
            source().fail(Message::tr("there is no BEGIN IONS, so it is not MGF"));
        }
        return std::nullopt;
    }

    void read_default(std::string_view line) {
        const auto [key, value] = key_and_value(line);
        (key.empty() ? saw_other_line_ : saw_parameter_) = true;
        if (key == "charge") {
            default_charges_ = charges(value);
        } else if (key == "instrument") {
            default_instrument_ = value;
        }
    }

    Spectrum read_block() {
        Block block;
        for (auto line = next_line(); !line || !equal_ignoring_case(*line, "END IONS"); line = next_line()) {
            if (!line || equal_ignoring_case(*line, "BEGIN IONS")) {
                source().fail(line ? Message::tr("the spectrum before this one has no END IONS")
                                   : Message::tr("the last spectrum has no END IONS, so the file is cut short"));
            }
            if (const auto [key, value] = key_and_value(*line); key.empty()) {
                add_peaks(*line, block.spectrum);
            } else {
                read_parameter(without_index(key), value, block);
            }
        }
        set_precursors(block);
        set_scan(block.scans, block.spectrum);
        if (const auto& name = block.instrument.empty() ? default_instrument_ : block.instrument; !name.empty()) {
            apply_mascot_instrument(name, block.spectrum, tally());
        }
        ++count_;
        return std::move(block.spectrum);
    }

    void read_parameter(std::string_view key, std::string_view value, Block& block) {
        auto& spectrum = block.spectrum;
        if (key == "title") {
            spectrum.id = value;
        } else if (key == "pepmass") {
            check_room_for_precursor(block.pepmasses.size());
            block.pepmasses.push_back(read_pepmass(value));
        } else if (key == "charge") {
            check_room_for_precursor(block.charge_lines.size());
            block.charge_lines.push_back(charges(value));
        } else if (key == "scans" && block.scans.empty()) {
            block.scans = value;
        } else if ((key == "rtinseconds" || key == "rtinminutes") && !spectrum.retention_seconds) {
            read_time(value, key == "rtinseconds" ? 1 : 60, spectrum);
        } else if (key == "1/k0" || key == "ion_mobility" || key == "ionmobility") {
            const auto fields = split(value); // Bruker writes the precursor's m/z and intensity before it.
            const bool after_precursor = fields.size() > 1 && parse_decimal(fields[0]).value_or(0) > 50;
            read_ion_mobility(after_precursor ? fields.back() : value, spectrum);
        } else if (key == "instrument") {
            block.instrument = value;
        } else if (key == "ionmode") {
            spectrum.negative = equal_ignoring_case(value, "negative");
        }
    }

    /// "m/z intensity charge"
    Pepmass read_pepmass(std::string_view fields) {
        const double mz = fields.empty() ? 0 : number(take_field(fields), Field::pepmass);
        auto rest = fields;
        const auto second = take_field(rest);
        const bool has_no_intensity = second.ends_with('+') && likely_charge(second);
        return {mz, charges(has_no_intensity ? fields : rest)};
    }

    /// With as many CHARGE lines as PEPMASS lines, each has its own. Otherwise all hold for all.
    void set_precursors(Block& block) const {
        if (block.pepmasses.empty()) {
            block.pepmasses.emplace_back();
        }
        const bool paired = block.charge_lines.size() == block.pepmasses.size();
        std::set<int> of_all_lines;
        for (const auto& line : block.charge_lines) {
            of_all_lines.insert(line.begin(), line.end());
        }
        PrecursorList list;
        for (std::size_t i = 0; i < block.pepmasses.size(); ++i) {
            auto& [mz, own] = block.pepmasses[i];
            if (own.empty()) {
                own = paired ? block.charge_lines[i] : std::vector(of_all_lines.begin(), of_all_lines.end());
            }
            list.add(mz, own.empty() ? default_charges_ : own);
        }
        list.apply_to(block.spectrum);
    }

    void set_scan(const std::string& scans, Spectrum& spectrum) {
        if (spectrum.id.empty()) {
            spectrum.id = scans.empty() ? fmt::format("index={}", count_) : "scan=" + scans;
        }
        const auto first = std::string_view(scans).substr(0, scans.find_first_of("-,;: "));
        const auto scan = parse_number<std::uint32_t>(first);
        spectrum.scan = scan.value_or(0);
        if (!scan && !scans.empty() && scans != "-1") {
            warn(Stored::tr("spectra whose scan number cannot be read"));
        }
    }

    /// The next line that is neither blank nor a comment.
    std::optional<std::string_view> next_line() {
        while (const auto line = source().next_line()) {
            if (const auto text = trim(*line); !text.empty() && !is_comment(text)) {
                return text;
            }
        }
        return std::nullopt;
    }

    std::vector<int> default_charges_;
    std::string default_instrument_;
    bool saw_parameter_ = false; ///< Outside the spectra
    bool saw_other_line_ = false;
    std::size_t count_ = 0;
};

} // namespace

std::unique_ptr<SpectrumReader> open_mgf(TextSource source) {
    return std::make_unique<MgfReader>(std::move(source));
}

} // namespace peptail
