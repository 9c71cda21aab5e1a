#include "core/chemistry/modification_stacking.h"

#include "core/chemistry/masses.h"
#include "core/support/messages.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace peptail {
namespace {

bool has_mass_of(const Modification& modification, std::string_view name) {
    return std::abs(modification.mass - find_unimod(name).value().mass) < 0.001;
}

bool share_position(const Modification& a, const Modification& b) {
    return a.at_n_terminus() == b.at_n_terminus() && a.at_c_terminus() == b.at_c_terminus();
}

/// Whether the amine of a lysine or an N terminus can still take this tag.
bool leaves_amine_free(const Modification& variable, const Modification& tag) {
    if (variable.name == "Methyl") { // A secondary amine is acylated, but dimethyl labelling only completes it.
        return !has_mass_of(tag, "Dimethyl");
    }
    // A hydroxyl stands on the carbon chain, and the diglycine remnant brings an amine of its own.
    return variable.name == "Oxidation" || variable.name == "Dioxidation" || variable.name == "GG";
}

/// Whether `fixed` is there wherever `variable` stands on this letter.
bool is_always_under(const Modification& fixed, const Modification& variable, char letter) {
    const bool on_whole_peptides =
        fixed.site == ModificationSite::peptide_n_term || fixed.site == ModificationSite::peptide_c_term;
    return fixed.applies_to(letter) && (fixed.site == ModificationSite::residue || fixed.site == variable.site ||
                                        (on_whole_peptides && share_position(fixed, variable)));
}

/// Fixed modifications add up, so two on one residue are nearly always one given twice.
void check_fixed_sites(std::span<const Modification> fixed) {
    for (std::size_t i = 0; i < fixed.size(); ++i) {
        for (const auto& other : fixed.first(i)) {
            const bool share_residue = other.residues.empty() || std::ranges::any_of(other.residues, [&](char letter) {
                                           return fixed[i].applies_to(letter);
                                       });
            if (other.site == fixed[i].site && share_residue &&
                is_metabolic_label(other) == is_metabolic_label(fixed[i])) {
                throw std::invalid_argument(
                    Message::tr("the fixed modifications {} and {} claim the same site; give their sum",
                                to_string(other), to_string(fixed[i])));
            }
        }
    }
}

} // namespace

bool is_metabolic_label(const Modification& modification) {
    return std::ranges::any_of(common_modifications(), [&](const UnimodEntry& entry) {
        return entry.name.starts_with("Label:") && std::abs(modification.mass - entry.mass) < 0.001;
    });
}

bool displaces(const Modification& variable, const Modification& fixed, char letter) {
    if (variable.name.empty() || !fixed.applies_to(letter)) {
        return false;
    }
    if (is_metabolic_label(variable) || is_metabolic_label(fixed)) { // A residue has one set of isotopes.
        return is_metabolic_label(variable) && is_metabolic_label(fixed) && share_position(variable, fixed);
    }
    if (variable.name == "Pyro-carbamidomethyl" && fixed.site == ModificationSite::residue) {
        return true; // Its mass includes the alkylation.
    }
    const bool on_amine = variable.at_n_terminus() || (variable.site == ModificationSite::residue && letter == 'K');
    return share_position(variable, fixed) && !(on_amine && leaves_amine_free(variable, fixed));
}

void check_residue_masses(std::span<const Modification> fixed, std::span<const Modification> variable) {
    check_fixed_sites(fixed);
    for (const auto& modification : variable) {
        for (const char letter : modification.residues.empty() ? "G" : modification.residues) {
            double mass = residue_mass(letter) + modification.mass;
            for (const auto& under : fixed) {
                const bool stays =
                    is_always_under(under, modification, letter) && !displaces(modification, under, letter);
                mass += stays ? under.mass : 0;
            }
            if (mass < 1) {
                throw std::invalid_argument(Message::tr("variable-mod cannot be {}: it takes away the whole mass of {}",
                                                        to_string(modification), letter));
            }
        }
    }
}

} // namespace peptail
