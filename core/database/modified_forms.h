#pragma once

#include "core/chemistry/masses.h"
#include "core/chemistry/modification.h"
#include "core/chemistry/peptide.h"
#include "core/database/digestion.h"
#include "core/database/peff_annotations.h"

#include <array>
#include <cmath>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace peptail {

/// A mass in units of 10⁻⁵ Da. Sums are exact, so peptides of one composition have the very same mass.
using FixedMass = std::int32_t;
inline constexpr double fixed_mass_unit = 1e-5;
inline constexpr double heaviest_peptide = 10000;

inline FixedMass to_fixed_mass(double daltons) {
    return static_cast<FixedMass>(std::lround(daltons / fixed_mass_unit));
}

inline constexpr int most_variable_modifications = 4;
inline constexpr std::size_t most_variable_modification_kinds = 32;
inline constexpr std::size_t most_forms_per_peptide = 1'000'000;

struct ModificationRules {
    std::vector<Modification> fixed;
    std::vector<Modification> variable;
    int max_variable = 3; ///< Per peptide

    bool operator==(const ModificationRules&) const = default;
};

/// One modified form of a digested peptide.
struct PeptideForm {
    struct Placement {
        std::uint8_t residue = 0;
        std::uint8_t kind = 0; ///< 1 + its index in ModificationRules::variable; 0 for an unused slot
    };

    FixedMass residue_sum = 0; ///< The neutral mass less water
    PeptideSpan span;
    std::array<Placement, most_variable_modifications> placements{};

    double neutral_mass() const { return residue_sum * fixed_mass_unit + water_mass; }
};

/// Lists the modified forms of peptides, and says what each weighs. Each residue and each terminus takes at most one
/// variable modification and one metabolic label. Its fixed modifications stay, unless that one displaces them.
class FormEnumerator {
public:
    FormEnumerator(const ProteinDatabase& database, ModificationRules rules);
    /// The known sites' modifications are tried there as variable ones. Throws SettingError if they are of too many
    /// kinds.
    FormEnumerator(const ProteinDatabase& database, ModificationRules rules,
                   std::span<const AnnotatedDatabase::Site> known_sites);

    /// Appends the forms whose residue sum lies in [lightest, heaviest]. Throws SettingError if the peptide has more
    /// than `most_forms_per_peptide` in all.
    void add_forms(const PeptideSpan& span, FixedMass lightest, FixedMass heaviest,
                   std::vector<PeptideForm>& forms) const;

    /// Fills `masses` up to the peptide's length. Terminal modifications count with the first or last residue.
    void residue_masses(const PeptideForm& form, FixedMass* masses) const;

    Peptide peptide(const PeptideForm& form) const;
    /// Those of peptide() that are not fixed.
    std::vector<PlacedModification> variable_modifications(const PeptideForm& form) const;

    bool has_modified_terminus(const PeptideForm& form, bool n_terminus) const;

    /// The 20 common amino acids with their fixed modifications, in the order of their letters.
    std::vector<FixedMass> amino_acid_masses() const;

private:
    struct Option {
        PeptideForm::Placement placement;
        FixedMass mass; ///< What it adds
        int slot;       ///< Twice its position, as in PlacedModification, and one more for a metabolic label
        int last_slot;  ///< It leaves none free up to this one
    };
    struct VariableKind {
        std::array<FixedMass, 26> added{}; ///< To each residue, less the fixed modifications of it that it displaces
        std::array<bool, 26> displaces_residue{};
        std::vector<std::pair<std::size_t, char>>
            displaced_terminal; ///< Indices into `fixed_terminal_`, on which letter
        bool is_label = false;
    };

    void add_known_sites(std::span<const AnnotatedDatabase::Site> sites);
    VariableKind describe(const Modification& variable) const;
    FixedMass added_mass(const PeptideSpan& span, PeptideForm::Placement placement) const;

    bool fits_terminus(const Modification& modification, const PeptideSpan& span) const;
    void extend(PeptideForm form, int used, std::span<const Option> options, FixedMass lightest, FixedMass heaviest,
                std::vector<PeptideForm>& forms) const;

    const char* residues_;
    ModificationRules rules_;
    std::size_t given_kinds_ = rules_.variable.size(); ///< Those of known sites follow them in the rules.
    std::array<FixedMass, 26> letter_masses_{};        ///< With the fixed modifications of residues
    std::array<std::uint32_t, 26> letter_kinds_{};     ///< The variable modifications of each residue, as bits
    std::vector<VariableKind> kinds_;
    std::vector<std::pair<std::uint32_t, std::uint8_t>>
        known_kinds_; ///< Offsets in ascending order, with a kind for each
    std::vector<Modification> fixed_terminal_;
    bool variable_terminal_ = false;
    std::int64_t most_lost_ = 0; ///< What modifications of negative mass can take from a peptide
};

} // namespace peptail
