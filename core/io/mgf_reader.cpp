#include "core/io/mgf_reader.h"

#include "core/support/text.h"

#include <fmt/format.h>

#include <cmath>
#include <optional>
#include <utility>

namespace peptail {
namespace {

class MgfReader : public SpectrumReader {
public:
    explicit MgfReader(TextSource source) : SpectrumReader(std::move(source)) {}

private:
    std::optional<Spectrum> read() override {
        while (const auto line = next_line()) {
            if (equal_ignoring_case(*line, "BEGIN IONS")) {
                return read_block();
            }
            if (equal_ignoring_case(*line, "END IONS")) {
                source().fail("END IONS has no BEGIN IONS");
            }
            if (const auto [key, value] = key_and_value(*line); key == "charge") {
                default_charges_ = charges(value);
            }
        }
        if (count_ == 0) {
            source().fail("there is no BEGIN IONS, so it is not MGF");
        }
        return std::nullopt;
    }

    Spectrum read_block() {
        Spectrum spectrum;
        std::vector<int> precursor_charges;
        std::string scans;
        for (auto line = next_line(); !line || !equal_ignoring_case(*line, "END IONS"); line = next_line()) {
            if (!line || equal_ignoring_case(*line, "BEGIN IONS")) {
                source().fail(line ? "the spectrum before this one has no END IONS"
                                   : "the last spectrum has no END IONS, so the file is cut short");
            }
            const auto [key, value] = key_and_value(*line);
            if (key.empty()) {
                add_peak(*line, spectrum);
            } else if (key == "title") {
                spectrum.id = value;
            } else if (key == "scans") {
                scans = value;
            } else if (key == "charge") {
                spectrum.charges = charges(value);
            } else if (key == "pepmass") {
                auto fields = value;
                spectrum.precursor_mz = number(take_field(fields), "PEPMASS");
                take_field(fields); // The intensity
                precursor_charges = charges(fields);
            } else if (key == "rtinseconds") {
                spectrum.retention_seconds = try_number(value);
                if (auto fields = value; !spectrum.retention_seconds) { // A range or a list
                    spectrum.retention_seconds = try_number(take_field(fields, "-, "));
                }
            }
        }
        if (!precursor_charges.empty()) {
            spectrum.charges = precursor_charges;
        } else if (spectrum.charges.empty()) {
            spectrum.charges = default_charges_;
        }
        if (spectrum.id.empty()) {
            spectrum.id = scans.empty() ? fmt::format("index={}", count_) : "scan=" + scans;
        }
        ++count_;
        return spectrum;
    }

    /// The next line that is neither blank nor a comment.
    std::optional<std::string_view> next_line() {
        while (const auto line = source().next_line()) {
            if (const auto text = trim(*line); !text.empty() && text.substr(0, 1).find_first_of("#;!/") != 0) {
                return text;
            }
        }
        return std::nullopt;
    }

    /// The key, in lower case, is empty if the line has none.
    static std::pair<std::string, std::string_view> key_and_value(std::string_view line) {
        const auto equals = line[0] >= '0' && line[0] <= '9' ? std::string_view::npos : line.find('=');
        if (equals == std::string_view::npos) {
            return {};
        }
        return {to_lower(trim(line.substr(0, equals))), trim(line.substr(equals + 1))};
    }

    /// "2", "+2", "2.0+", "2+ and 3+" or "2+,3+". Zeros are left out.
    std::vector<int> charges(std::string_view text) {
        std::vector<int> result;
        for (auto field : split(text, " \t,;")) {
            if (equal_ignoring_case(field, "and") || equal_ignoring_case(field, "or")) {
                continue;
            }
            const int sign = field.ends_with('-') ? -1 : 1;
            field.remove_suffix(field.ends_with('-') || field.ends_with('+') ? 1 : 0);
            const auto value = parse_number<double>(field);
            if (!value || *value != std::round(*value) || std::abs(*value) > 1000) {
                source().fail(fmt::format("the charge {} is not like 2+ or 2+ and 3+", excerpt(text)));
            }
            if (*value != 0) {
                result.push_back(sign * static_cast<int>(*value));
            }
        }
        return result;
    }

    std::vector<int> default_charges_;
    std::size_t count_ = 0;
};

} // namespace

std::unique_ptr<SpectrumReader> open_mgf(TextSource source) {
    return std::make_unique<MgfReader>(std::move(source));
}

} // namespace peptail
