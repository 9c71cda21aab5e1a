#include "core/chemistry/modification.h"

#include "core/chemistry/masses.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <stdexcept>

namespace peptail {
namespace {

/// In the order of ModificationSite.
constexpr std::array<std::string_view, 5> site_names = {"", "nterm", "cterm", "protein-nterm", "protein-cterm"};

/// Moves the terminus that `text` starts with, if any, into `modification`.
void take_terminus(std::string_view& text, Modification& modification) {
    for (std::size_t site = 1; site < site_names.size(); ++site) {
        if (equal_ignoring_case(text.substr(0, site_names[site].size()), site_names[site])) {
            modification.site = static_cast<ModificationSite>(site);
            text.remove_prefix(site_names[site].size());
            text.remove_prefix(text.starts_with(':') ? 1 : 0);
            return;
        }
    }
}

void check_residues(const Modification& modification) {
    if (modification.site == ModificationSite::residue && modification.residues.empty()) {
        throw std::invalid_argument(Message::tr("it names no residue or terminus; write it like C+57.021464"));
    }
    for (const char letter : modification.residues.empty() ? "G" : modification.residues) {
        if (residue_mass(letter) == 0) {
            throw std::invalid_argument(Message::tr(
                "{} is not a site; use upper-case residue letters, nterm, cterm, protein-nterm or protein-cterm",
                excerpt(modification.residues)));
        }
    }
}

} // namespace

Modification parse_modification(std::string_view text) {
    auto modification = parse_variable_modification(text);
    for (const char letter : modification.residues.empty() ? "G" : modification.residues) {
        if (residue_mass(letter) + modification.mass < 1) {
            throw std::invalid_argument(Message::tr("it takes away the whole mass of {}", letter));
        }
    }
    return modification;
}

Modification parse_variable_modification(std::string_view text) {
    text = trim(text);
    if (const auto entry = find_unimod(text)) {
        if (entry->usual_site.empty()) {
            throw std::invalid_argument(
                Message::tr("say where it stands, like K+{} or nterm+{}", entry->name, entry->name));
        }
        return parse_variable_modification(fmt::format("{}+{}", entry->usual_site, entry->name));
    }
    if (const auto open = text.find(" ("); open != std::string_view::npos && text.ends_with(')')) {
        return parse_variable_modification(
            fmt::format("{}+{}", text.substr(open + 2, text.size() - open - 3), text.substr(0, open)));
    }

    Modification modification;
    take_terminus(text, modification);
    const auto sign = text.find_first_of("+-");
    if (sign == std::string_view::npos) {
        throw std::invalid_argument(
            Message::tr("write a site and a mass or Unimod name, like C+57.021464 or M+Oxidation"));
    }
    modification.residues = trim(text.substr(0, sign));
    if (const auto mass = parse_number<double>(text.substr(sign))) {
        modification.mass = *mass;
    } else if (const auto entry = find_unimod(trim(text.substr(sign + 1))); entry && text[sign] == '+') {
        modification.mass = entry->mass;
        modification.name = entry->name;
    } else {
        throw std::invalid_argument(
            Message::tr("{} is neither a mass nor a Unimod name that Peptail knows", excerpt(text.substr(sign + 1))));
    }
    if (modification.mass == 0 || modification.mass > 5000) {
        throw std::invalid_argument(Message::tr("its mass must not be 0, and at most 5000 Da"));
    }
    check_residues(modification);
    return modification;
}

std::string to_string(const Modification& modification) {
    const auto terminus = site_names.at(static_cast<std::size_t>(modification.site));
    const char* colon = terminus.empty() || modification.residues.empty() ? "" : ":";
    const auto shift = modification.name.empty() ? fmt::format("{:+}", modification.mass) : "+" + modification.name;
    return fmt::format("{}{}{}{}", terminus, colon, modification.residues, shift);
}

} // namespace peptail
