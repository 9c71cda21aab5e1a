#include "core/io/results/table_text.h"

#include "core/io/results/tables.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace peptail {
namespace {

bool needs_quotes(char c) {
    // R's read.table takes an apostrophe for a quote, and # for a comment.
    return c == '\t' || c == '\r' || c == '\n' || c == '"' || c == '\'' || c == '#';
}

void append_text(std::string_view text, std::string& table) {
    const auto start = text.find_first_not_of(" \t\r\n");
    const bool is_formula =
        start != std::string_view::npos && std::string_view("=+-@").find(text[start]) != std::string_view::npos;
    if (!is_formula && std::ranges::none_of(text, needs_quotes)) {
        table += text;
        return;
    }
    table += is_formula ? "\"'" : "\"";
    for (const char c : text) {
        table.append(c == '"' ? 2 : 1, c);
    }
    table += '"';
}

/// By std::to_chars, which is several times as fast as fmt for numbers with a precision.
template <class... Arguments>
void append_number(std::string& table, Arguments... arguments) {
    std::array<char, 330> digits; // The largest double has 309.
    table.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), arguments...).ptr);
}

} // namespace

void append_cell(const Cell& cell, std::optional<int> decimals, std::string& table) {
    if (const auto* number = std::get_if<double>(&cell)) {
        append_number(table, *number, decimals ? std::chars_format::fixed : std::chars_format::general,
                      decimals.value_or(6));
    } else if (const auto* whole = std::get_if<std::int64_t>(&cell)) {
        append_number(table, *whole);
    } else if (const auto* truth = std::get_if<bool>(&cell)) {
        table += *truth ? "true" : "false";
    } else {
        append_text(text_in(cell), table);
    }
}

std::string text_cell(std::string_view text) {
    std::string cell;
    append_text(text, cell);
    return cell;
}

} // namespace peptail
