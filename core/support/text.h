#pragma once

#include <charconv>
#include <cmath>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Text helpers that ignore the locale, so that files read the same everywhere.
namespace peptail {

std::string_view trim(std::string_view text);
std::string to_lower(std::string_view text);
bool equal_ignoring_case(std::string_view a, std::string_view b);

/// Removes and returns the first field of `text`; empty when none is left.
std::string_view take_field(std::string_view& text, std::string_view separators = " \t");

/// The non-empty fields of `text`.
std::vector<std::string_view> split(std::string_view text, std::string_view separators = " \t");

/// A short quotation of `text` that is safe to print in a one-line message.
std::string excerpt(std::string_view text);

/// The finite number that the whole of `text` spells, with an optional plus sign.
template <class Number>
std::optional<Number> parse_number(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    Number value{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc{} || end != text.data() + text.size() || !std::isfinite(value)) {
        return std::nullopt;
    }
    return value;
}

} // namespace peptail
