#include "core/io/files/peak_text.h"

#include "core/io/files/limits.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>

namespace peptail {
namespace {

std::optional<int> one_charge(std::string_view field, int most) {
    const int sign = field.ends_with('-') ? -1 : 1;
    field.remove_suffix(field.ends_with('-') || field.ends_with('+') ? 1 : 0);
    const auto value = parse_decimal(field);
    if (!value || *value != std::round(*value) || std::abs(*value) > most) {
        return std::nullopt;
    }
    return sign * static_cast<int>(*value);
}

const char* take_digits(const char* at, const char* end, std::uint64_t& digits) {
    for (; at != end && *at >= '0' && *at <= '9'; ++at) {
        digits = 10 * digits + (*at - '0');
    }
    return at;
}

/// Returns the end of the number, or null. Up to 15 digits and their power of ten are both exact doubles, so one
/// division rounds correctly (Clinger, 1990).
const char* take_decimal(const char* start, const char* end, double& value) {
    static constexpr std::array powers = {1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6, 1e7,
                                          1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14};
    std::uint64_t digits = 0;
    const char* const point = take_digits(start, end, digits);
    if (point == start) {
        return nullptr;
    }
    const char* const stop = point != end && *point == '.' ? take_digits(point + 1, end, digits) : point;
    const auto decimals = std::max<std::ptrdiff_t>(0, stop - point - 1);
    if (point - start + decimals > 15) {
        return std::from_chars(start, stop, value).ec == std::errc() ? stop : nullptr;
    }
    value = static_cast<double>(static_cast<std::int64_t>(digits)) / powers[decimals];
    return stop;
}

/// The units of an ISO 8601 duration.
int seconds_in(char unit) {
    switch (unit) {
    case 'D':
        return 86'400;
    case 'H':
        return 3600;
    case 'M':
        return 60;
    default:
        return 1;
    }
}

const char* skip_blanks(const char* at, const char* end) {
    while (at != end && (*at == ' ' || *at == '\t')) {
        ++at;
    }
    return at;
}

} // namespace

bool is_comment(std::string_view line) {
    return line.substr(0, 1).find_first_of("#;!/") == 0;
}

std::pair<std::string, std::string_view> key_and_value(std::string_view line) {
    const auto equals = line.find('=');
    if (equals == std::string_view::npos) {
        return {};
    }
    const auto key = trim(line.substr(0, equals));
    // A key may start with a digit, as 1/K0 does, and a peak may have a note with an equals sign.
    if (auto fields = key; parse_decimal(take_field(fields))) {
        return {};
    }
    return {to_lower(key), trim(line.substr(equals + 1))};
}

std::optional<double> parse_decimal(std::string_view field) {
    const auto value = parse_number<double>(field);
    if (value || std::ranges::count(field, ',') != 1) {
        return value;
    }
    std::string pointed(field);
    std::ranges::replace(pointed, ',', '.');
    return parse_number<double>(pointed);
}

std::optional<double> parse_duration(std::string_view duration) {
    if (!duration.starts_with('P')) {
        return parse_number<double>(duration);
    }
    std::optional<double> seconds;
    for (duration.remove_prefix(1); !duration.empty();) {
        const auto number = take_field(duration, "DTHMS");
        const auto value = parse_number<double>(number);
        if (!value || duration.empty()) {
            return number.empty() ? seconds : std::nullopt;
        }
        seconds = seconds.value_or(0) + *value * seconds_in(duration.front());
    }
    return seconds;
}

std::vector<int> parse_charges(std::string_view text) {
    std::vector<int> charges;
    for (auto rest = trim(text); !rest.empty();) {
        const auto field = take_field(rest, " \t,;");
        if (field.empty() || equal_ignoring_case(field, "and") || equal_ignoring_case(field, "or")) {
            continue;
        }
        const auto charge = one_charge(field, limits::charge);
        if (!charge) {
            throw std::invalid_argument(Message::tr("the charge {} is not like 2+ or 2+ and 3+", excerpt(text)));
        }
        if (*charge != 0 && !std::ranges::binary_search(charges, *charge)) {
            charges.insert(std::ranges::lower_bound(charges, *charge), *charge);
        }
    }
    return charges;
}

std::optional<int> likely_charge(std::string_view field) {
    return one_charge(field, 50);
}

std::size_t read_plain_peak(std::string_view text, Peak& peak) {
    const char* const start = text.data();
    const char* const end = start + text.size();
    double intensity = 0;
    const char* at = take_decimal(start, end, peak.mz);
    at = at == nullptr ? nullptr : take_decimal(skip_blanks(at, end), end, intensity);
    if (at == nullptr) {
        return 0;
    }
    at = skip_blanks(at, end);
    at += at != end && *at == '\r' ? 1 : 0;
    peak.intensity = static_cast<float>(intensity);
    return at != end && *at == '\n' ? at + 1 - start : 0;
}

} // namespace peptail
