#pragma once

#include "core/chemistry/peptide.h"
#include "core/results/site_probability.h"
#include "core/spectra/spectrum.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace peptail {

/// One value of a table or of the results file; std::monostate is an empty one.
using Cell = std::variant<std::monostate, bool, std::int64_t, double, std::string_view, std::string>;
enum class CellType : std::uint8_t { boolean, integer, number, text };

template <class Value>
concept WholeNumber = (std::integral<Value> || std::is_enum_v<Value>) && !std::same_as<Value, bool>;

template <class Value>
inline constexpr CellType cell_type = std::same_as<Value, bool>     ? CellType::boolean
                                      : WholeNumber<Value>          ? CellType::integer
                                      : std::same_as<Value, double> ? CellType::number
                                                                    : CellType::text;

template <class Value>
inline constexpr CellType cell_type<std::optional<Value>> = cell_type<Value>;

/// NaN for an empty cell or for text.
double number_in(const Cell& cell);
/// Empty for any other cell.
std::string_view text_in(const Cell& cell);

// A value as a cell, which may point into it. Lists of numbers are joined by commas.
inline Cell to_cell(bool value) {
    return value;
}
Cell to_cell(WholeNumber auto value) {
    return static_cast<std::int64_t>(value);
}
inline Cell to_cell(double value) {
    return value;
}
inline Cell to_cell(const char* text) {
    return std::string_view(text);
}
inline Cell to_cell(std::string_view text) {
    return text;
}
inline Cell to_cell(const std::string& text) {
    return std::string_view(text);
}
inline Cell to_cell(std::string&& text) {
    return std::move(text);
}
Cell to_cell(const Peptide& peptide);
inline Cell to_cell(const std::vector<SiteProbability>& sites) {
    return to_string(sites);
}
Cell to_cell(const std::vector<ListedPrecursor>& precursors);
template <class Value>
Cell to_cell(const std::optional<Value>& value) {
    return value ? to_cell(*value) : Cell();
}
template <class Number>
Cell to_cell(const std::vector<Number>& numbers) {
    return numbers.empty() ? std::string() : fmt::format("{}", fmt::join(numbers, ","));
}

[[noreturn]] void refuse_list_of_numbers();

// The way back, from a cell of the value's own type. Text that cannot be read throws std::invalid_argument.
inline void from_cell(const Cell& cell, bool& value) {
    value = std::get<bool>(cell);
}
template <WholeNumber Value>
void from_cell(const Cell& cell, Value& value) {
    value = static_cast<Value>(std::get<std::int64_t>(cell));
}
inline void from_cell(const Cell& cell, double& value) {
    value = std::get<double>(cell);
}
inline void from_cell(const Cell& cell, std::optional<double>& value) {
    const auto* number = std::get_if<double>(&cell);
    value = number != nullptr ? std::optional(*number) : std::nullopt;
}
inline void from_cell(const Cell& cell, std::string& text) {
    text = text_in(cell);
}
void from_cell(const Cell& cell, Peptide& peptide);
inline void from_cell(const Cell& cell, std::vector<SiteProbability>& sites) {
    sites = parse_site_probabilities(text_in(cell));
}
void from_cell(const Cell& cell, std::vector<ListedPrecursor>& precursors);
template <class Number>
void from_cell(const Cell& cell, std::vector<Number>& numbers) {
    numbers.clear();
    auto rest = text_in(cell);
    for (auto field = take_field(rest, ","); !field.empty(); field = take_field(rest, ",")) {
        const auto number = parse_number<Number>(field);
        if (!number) {
            refuse_list_of_numbers();
        }
        numbers.push_back(*number);
    }
}

} // namespace peptail
