#include "core/chemistry/typed_peptide.h"

#include "core/chemistry/masses.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <map>
#include <stdexcept>

namespace peptail {
namespace {

void require(bool holds, const std::string& otherwise) {
    if (!holds) {
        throw std::invalid_argument(otherwise);
    }
}

bool take_prefix(std::string_view& text, std::string_view prefix) {
    const bool found = equal_ignoring_case(text.substr(0, prefix.size()), prefix);
    text.remove_prefix(found ? prefix.size() : 0);
    return found;
}

/// Removes the character that `text` starts with and all up to `close`, and returns what lay between.
std::string_view take_enclosed(std::string_view& text, std::string_view close) {
    const auto end = text.starts_with('[') ? end_of_tag(text) : text.find(close);
    require(end != std::string_view::npos, Message::tr("a {} is not closed", text.front()));
    const auto inside = text.substr(1, end - 1);
    text.remove_prefix(end + close.size());
    return inside;
}

double formula_mass(std::string_view formula) {
    static const std::map<char, double> elements = {{'H', hydrogen_mass}, {'C', 12},         {'N', 14.003074},
                                                    {'O', 15.9949146},    {'P', 30.9737620}, {'S', 31.9720707}};
    double mass = 0;
    while (!(formula = trim(formula)).empty()) {
        const auto digits = formula.substr(1, formula.find_first_not_of("-0123456789", 1) - 1);
        const auto count = digits.empty() ? 1 : parse_number<int>(digits);
        require(elements.contains(formula.front()) && count,
                Message::tr("a formula may hold only C, H, N, O, P and S, with counts"));
        mass += elements.at(formula.front()) * *count;
        formula.remove_prefix(1 + digits.size());
    }
    return mass;
}

/// The tag as parse_proforma() takes it, or nothing for a mere remark.
std::string plain_tag(std::string_view tag) {
    for (auto choice : split(tag, "|")) {
        choice = trim(choice.substr(0, choice.find('#')));
        if (take_prefix(choice, "Formula:")) {
            return fmt::format("[{:+.6f}]", formula_mass(choice));
        }
        if (!choice.empty() && !take_prefix(choice, "INFO:")) {
            take_prefix(choice, "U:");
            take_prefix(choice, "Obs:");
            return fmt::format("[{}]", trim(choice));
        }
    }
    return {};
}

} // namespace

TypedPeptide parse_typed_peptide(std::string_view text) {
    TypedPeptide typed;
    std::map<char, std::string> fixed;
    std::string plain;
    while (!(text = trim(text)).empty()) {
        if (take_prefix(text, "/")) {
            typed.charge = parse_number<int>(trim(text));
            require(typed.charge >= 1 && typed.charge <= 20, Message::tr("the charge after / must be from 1 to 20"));
            break;
        }
        if (text.starts_with("<[")) {
            text.remove_prefix(1);
            const auto tag = plain_tag(take_enclosed(text, "]"));
            require(text.starts_with('@'), Message::tr("write a fixed modification like <[Carbamidomethyl]@C>"));
            for (const auto site : split(take_enclosed(text, ">"), ", ")) {
                require(site.size() == 1, Message::tr("a fixed modification must stand on residues"));
                fixed[site.front()] += tag;
            }
        } else if (text.starts_with('{')) { // It is lost before the backbone breaks.
            take_enclosed(text, "}");
        } else if (text.starts_with('[')) {
            plain += plain_tag(take_enclosed(text, "]"));
        } else {
            const auto letter = static_cast<char>(std::toupper(static_cast<unsigned char>(text.front())));
            plain += letter + fixed[letter];
            text.remove_prefix(1);
        }
    }
    typed.peptide = parse_proforma(plain);
    const auto masses = residue_masses(typed.peptide);
    require(masses.size() >= 2 && masses.size() <= 100, Message::tr("a peptide must have from 2 to 100 residues"));
    require(std::ranges::min(masses) >= 1, Message::tr("a modification takes away the whole mass of its residue"));
    require(neutral_mass(typed.peptide) <= 10'000, Message::tr("a peptide may weigh at most 10000 Da"));
    return typed;
}

} // namespace peptail
