#include "core/io/engines/calibration_file.h"

#include "core/io/files/text_source.h"
#include "core/support/errors.h"
#include "core/support/messages.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <stdexcept>

namespace peptail {
namespace {

using Json = nlohmann::ordered_json;

constexpr const char* format_name = "Peptail calibration";

const Json& field(const Json& object, const char* name, bool (Json::*is_right_type)() const noexcept) {
    if (!object.is_object() || !object.contains(name) || !(object[name].*is_right_type)()) {
        throw std::invalid_argument(Message::tr("its field \"{}\" is missing or of the wrong type", name));
    }
    return object[name];
}

double number(const Json& object, const char* name) {
    const auto value = field(object, name, &Json::is_number).get<double>();
    if (std::abs(value) > 1e150) {
        throw std::invalid_argument(Message::tr("its field \"{}\" is out of range", name));
    }
    return value;
}

std::string text(const Json& object, const char* name) {
    return field(object, name, &Json::is_string).get<std::string>();
}

Calibration from_json(const Json& json) {
    if (!json.is_object() || !json.contains("format") || json["format"] != format_name) {
        throw std::invalid_argument(Message::tr("it is not a calibration that Peptail saved"));
    }
    if (const double version = number(json, "version"); version > calibration_format_version) {
        throw std::invalid_argument(
            Message::tr("it is a calibration of version {}, from a newer Peptail; this one reads version {}", version,
                        calibration_format_version));
    }
    const auto kind = score_kind_named(text(json, "score_kind"));
    if (!kind) {
        throw std::invalid_argument(Message::tr("its score_kind is none of {}", fmt::join(score_kind_names(), ", ")));
    }
    Calibration calibration{.engine = text(json, "engine"),
                            .score = text(json, "score"),
                            .kind = *kind,
                            .alpha = number(json, "alpha"),
                            .tail_slope = number(json, "tail_slope"),
                            .fewest_residues = number(json, "fewest_residues"),
                            .most_residues = number(json, "most_residues"),
                            .origin = text(json, "origin")};
    auto& knots = calibration.knots;
    for (const auto& knot : field(json, "knots", &Json::is_array)) {
        knots.push_back({number(knot, "ln_x"), number(knot, "ln_e")});
    }
    const auto falls = [](const auto& a, const auto& b) { return b.ln_x <= a.ln_x || b.ln_e <= a.ln_e; };
    if (knots.size() < 2 || std::ranges::adjacent_find(knots, falls) != knots.end() || calibration.tail_slope <= 0) {
        throw std::invalid_argument(Message::tr("its line must rise throughout, and have two knots or more"));
    }
    return calibration;
}

} // namespace

std::string calibration_json(const Calibration& calibration) {
    Json json = {{"format", format_name},
                 {"version", calibration_format_version},
                 {"engine", calibration.engine},
                 {"score", calibration.score},
                 {"score_kind", score_kind_names()[static_cast<std::size_t>(calibration.kind)]},
                 {"origin", calibration.origin},
                 {"fewest_residues", calibration.fewest_residues},
                 {"most_residues", calibration.most_residues},
                 {"alpha", calibration.alpha},
                 {"tail_slope", calibration.tail_slope}};
    for (const auto& knot : calibration.knots) {
        json["knots"].push_back({{"ln_x", knot.ln_x}, {"ln_e", knot.ln_e}});
    }
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

Calibration read_calibration(const std::filesystem::path& path) {
    const auto limit_depth = [](int depth, Json::parse_event_t, const Json&) {
        if (depth > 20) {
            throw std::invalid_argument(Message::tr("it is nested deeper than the limit of 20"));
        }
        return true;
    };
    try {
        return from_json(Json::parse(read_small_text(path), limit_depth));
    } catch (const Json::parse_error& error) {
        throw FileError(path, Message::tr("byte {}", error.byte),
                        Message::tr("it is not a calibration: its JSON is damaged or cut short"));
    } catch (const Json::exception&) {
        throw FileError(path, Message::tr("it holds a number that is out of range"));
    } catch (const std::invalid_argument& error) {
        throw FileError(path, error.what());
    }
}

} // namespace peptail
