#include "core/chemistry/enzyme.h"

#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <utility>

namespace peptail {
namespace {

constexpr auto named_rules = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"trypsin", "[KR]|{P}"},
    {"trypsin/p", "[KR]|[X]"},
    {"lys-c", "[K]|{P}"},
    {"lys-c/p", "[K]|[X]"},
    {"lys-n", "[X]|[K]"},
    {"arg-c", "[R]|{P}"},
    {"asp-n", "[X]|[D]"},
    {"glu-c", "[DE]|{P}"},
    {"chymotrypsin", "[FWYL]|{P}"},
    {"pepsin", "[FL]|[X]"},
    {"elastase", "[ALIV]|{P}"},
    {"cnbr", "[M]|[X]"},
    {"no-cleavage", "{X}|{X}"},
});

[[noreturn]] void refuse() {
    throw std::invalid_argument(
        Message::tr("use one of {}, or a rule like {}", fmt::join(enzyme_names(), ", "), "[KR]|{P}"));
}

std::uint32_t parse_residue_set(std::string_view text) {
    const bool allowed = text.starts_with('[') && text.ends_with(']');
    const bool forbidden = text.starts_with('{') && text.ends_with('}');
    if (text.size() < 3 || (!allowed && !forbidden)) {
        refuse();
    }
    std::uint32_t set = 0;
    for (const char letter : text.substr(1, text.size() - 2)) {
        if (letter < 'A' || letter > 'Z') {
            refuse();
        }
        set |= letter == 'X' ? ~0U : 1U << (letter - 'A');
    }
    return allowed ? set : ~set;
}

} // namespace

Enzyme::Enzyme(std::string_view name_or_rules) : name_(trim(name_or_rules)) {
    auto parts = split(name_or_rules, ", ");
    if (equal_ignoring_case(name_, "no cleavage")) {
        parts = {"no-cleavage"};
    }
    if (parts.empty()) {
        refuse();
    }
    std::vector<std::string_view> names;
    for (const auto rule : parts) {
        const auto* const named = std::ranges::find_if(
            named_rules, [&](const auto& entry) { return equal_ignoring_case(entry.first, rule); });
        const auto name = named == named_rules.end() ? rule : named->first;
        if (std::ranges::count(names, name) == 0) {
            names.push_back(name);
        }
        const auto sides = split(named == named_rules.end() ? rule : named->second, "|");
        if (sides.size() != 2) {
            refuse();
        }
        const auto before = parse_residue_set(sides[0]);
        const auto after = parse_residue_set(sides[1]);
        for (std::size_t letter = 0; letter < cuts_before_.size(); ++letter) {
            cuts_before_[letter] |= ((before >> letter) & 1U) != 0 ? after : 0;
        }
    }
    name_ = fmt::format("{}", fmt::join(names, ","));
}

bool Enzyme::cuts_before_its_residue() const {
    return std::reduce(cuts_before_.begin(), cuts_before_.end(), ~0U, std::bit_and()) != 0;
}

bool Enzyme::cuts_after_its_residue() const {
    return std::ranges::adjacent_find(cuts_before_, std::not_equal_to()) != cuts_before_.end();
}

std::vector<std::string> enzyme_names() {
    std::vector<std::string> names;
    names.reserve(named_rules.size());
    for (const auto& entry : named_rules) {
        names.emplace_back(entry.first);
    }
    return names;
}

} // namespace peptail
