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

constexpr auto unimod = std::to_array<UnimodEntry>({
    {"Acetyl", 1, 42.010565, "protein-nterm"},
    {"Amidated", 2, -0.984016, "cterm"},
    {"Ammonia-loss", 385, -17.026549, ""},
    {"Biotin", 3, 226.077598, "K"},
    {"Carbamidomethyl", 4, 57.021464, "C"},
    {"Carbamyl", 5, 43.005814, ""},
    {"Carboxymethyl", 6, 58.005479, "C"},
    {"Deamidated", 7, 0.984016, "NQ"},
    {"Dehydrated", 23, -18.010565, ""},
    {"Dimethyl", 36, 28.0313, ""},
    {"Dioxidation", 425, 31.989829, ""},
    {"Formyl", 122, 27.994915, ""},
    {"GG", 121, 114.042927, "K"},
    {"Gln->pyro-Glu", 28, -17.026549, "nterm:Q"},
    {"Glu->pyro-Glu", 27, -18.010565, "nterm:E"},
    {"HexNAc", 43, 203.079373, ""},
    {"iTRAQ4plex", 214, 144.102063, ""},
    {"iTRAQ8plex", 730, 304.20536, ""},
    {"Label:2H(4)", 481, 4.025107, "K"},
    {"Label:13C(6)", 188, 6.020129, ""},
    {"Label:13C(6)15N(2)", 259, 8.014199, "K"},
    {"Label:13C(6)15N(4)", 267, 10.008269, "R"},
    {"Methyl", 34, 14.01565, ""},
    {"Methylthio", 39, 45.987721, "C"},
    {"Nethylmaleimide", 108, 125.047679, "C"},
    {"Nitro", 354, 44.985078, "Y"},
    {"Oxidation", 35, 15.994915, "M"},
    {"Phospho", 21, 79.966331, "STY"},
    {"Propionamide", 24, 71.037114, "C"},
    {"Pyro-carbamidomethyl", 26, 39.994915, "nterm:C"},
    {"Succinyl", 64, 100.016044, "K"},
    {"Sulfo", 40, 79.956815, "Y"},
    {"TMT6plex", 737, 229.162932, ""},
    {"TMTpro", 2016, 304.207146, ""},
    {"Trimethyl", 37, 42.04695, "K"},
});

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

std::span<const UnimodEntry> common_modifications() {
    return unimod;
}

std::optional<UnimodEntry> find_unimod(std::string_view name) {
    const auto* const found = std::ranges::find_if(unimod, [name](const UnimodEntry& entry) {
        return equal_ignoring_case(entry.name, name) ||
               equal_ignoring_case(fmt::format("unimod:{}", entry.accession), name);
    });
    return found == unimod.end() ? std::nullopt : std::optional(*found);
}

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
