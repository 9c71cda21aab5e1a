#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace peptail {

enum class ModificationSite : std::uint8_t { residue, peptide_n_term, peptide_c_term, protein_n_term, protein_c_term };

/// A mass shift and where it may stand.
struct Modification {
    ModificationSite site = ModificationSite::residue;
    std::string residues; ///< The letters it applies to. Empty at a terminus means any.
    double mass = 0;      ///< Da
    std::string name;     ///< Its Unimod name, or empty if it was given by mass.

    bool applies_to(char letter) const { return residues.empty() || residues.find(letter) != std::string::npos; }
    bool at_n_terminus() const {
        return site == ModificationSite::peptide_n_term || site == ModificationSite::protein_n_term;
    }
    bool at_c_terminus() const { return site != ModificationSite::residue && !at_n_terminus(); }
    bool operator==(const Modification&) const = default;
};

struct UnimodEntry {
    std::string_view name;
    int accession;
    double mass;
    std::string_view usual_site; ///< Used when the name stands alone; empty if there is no single usual site.
    std::string_view sites;      ///< All that Unimod lists, like "KST nterm cterm:G"
    std::string_view losses;     ///< The neutral losses of its fragments, and on which residues: "97.976896@ST"
    std::string_view description;
};

std::span<const UnimodEntry> common_modifications();

/// Finds any of all_modifications() by name, in any case, or as "UNIMOD:35".
std::optional<UnimodEntry> find_unimod(std::string_view name);

/// Reads "C+57.021464", "STY+Phospho", "nterm+TMT6plex", "nterm:Q-17.026549", "protein-nterm+Acetyl",
/// "Oxidation (M)" or "Oxidation". Throws std::invalid_argument with the cause.
Modification parse_modification(std::string_view text);

/// The same for one that may stand on a fixed modification, and so may take away more than the residue weighs.
/// check_residue_masses() then has the last word.
Modification parse_variable_modification(std::string_view text);

/// The form that parse_modification reads back.
std::string to_string(const Modification& modification);

} // namespace peptail
