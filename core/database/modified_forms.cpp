#include "core/database/modified_forms.h"

#include "core/chemistry/modification_stacking.h"
#include "core/support/errors.h"
#include "core/support/messages.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <stdexcept>

namespace peptail {
namespace {

/// The position, as in PlacedModification, of a modification that stands at `residue`.
int position_of(const Modification& modification, int residue) {
    return residue + (modification.at_c_terminus() ? 1 : 0) - (modification.at_n_terminus() ? 1 : 0);
}

int terminal_residue(const Modification& modification, const PeptideSpan& span) {
    return modification.at_n_terminus() ? 0 : span.length - 1;
}

/// A peptide with no more options than this cannot exceed the limit of forms, so they need no counting.
constexpr std::size_t few_options = 64;

/// The ways to take up to `most` of `count`.
double choices(std::size_t count, int most) {
    double ways = 1;
    double sum = 1;
    for (int taken = 1; taken <= most; ++taken) {
        ways *= static_cast<double>(count + 1 - taken) / taken;
        sum += ways;
    }
    return sum;
}

} // namespace

FormEnumerator::FormEnumerator(const ProteinDatabase& database, ModificationRules rules)
    : FormEnumerator(database, std::move(rules), {}) {}

FormEnumerator::FormEnumerator(const ProteinDatabase& database, ModificationRules rules,
                               std::span<const AnnotatedDatabase::Site> known_sites)
    : residues_(database.residues().data()), rules_(std::move(rules)) {
    if (rules_.variable.size() > most_variable_modification_kinds ||
        rules_.max_variable > most_variable_modifications) {
        throw std::invalid_argument(Message::tr("too many variable modifications"));
    }
    for (char letter = 'A'; letter <= 'Z'; ++letter) {
        double mass = residue_mass(letter);
        for (const auto& fixed : rules_.fixed) {
            mass += fixed.site == ModificationSite::residue && fixed.applies_to(letter) ? fixed.mass : 0;
        }
        letter_masses_[letter - 'A'] = to_fixed_mass(mass);
        for (std::size_t kind = 0; kind < rules_.variable.size(); ++kind) {
            const auto& variable = rules_.variable[kind];
            if (variable.site == ModificationSite::residue && variable.applies_to(letter)) {
                letter_kinds_[letter - 'A'] |= 1U << kind;
            }
        }
    }
    const auto terminal = [](const Modification& m) { return m.site != ModificationSite::residue; };
    std::ranges::copy_if(rules_.fixed, std::back_inserter(fixed_terminal_), terminal);
    variable_terminal_ = std::ranges::any_of(rules_.variable, terminal);
    add_known_sites(known_sites);
    for (const auto& variable : rules_.variable) {
        const auto& kind = kinds_.emplace_back(describe(variable));
        std::int64_t lost = -std::ranges::min(kind.added);
        for (const auto& fixed : fixed_terminal_) {
            lost += kind.displaced_terminal.empty() ? 0 : std::max(0, to_fixed_mass(fixed.mass));
        }
        most_lost_ = std::max(most_lost_, lost * rules_.max_variable);
    }
}

void FormEnumerator::add_known_sites(std::span<const AnnotatedDatabase::Site> sites) {
    constexpr std::size_t most_kinds = 255;
    const std::size_t given = given_kinds_;
    for (const auto& [offset, entry] : sites) {
        const char letter = residues_[offset];
        const auto is_tried_anyway = [&, mass = entry.mass](const Modification& one) {
            return one.site == ModificationSite::residue && one.applies_to(letter) && std::abs(one.mass - mass) < 1e-3;
        };
        if (std::ranges::any_of(rules_.fixed, is_tried_anyway) ||
            std::ranges::any_of(std::span(rules_.variable).first(given), is_tried_anyway)) {
            continue;
        }
        auto& kinds = rules_.variable;
        const std::size_t kind =
            std::ranges::find(kinds.begin() + given, kinds.end(), entry.name, &Modification::name) - kinds.begin();
        if (kind == most_kinds) {
            throw SettingError(
                Message::tr("the database has more than {} kinds of known modification", most_kinds - given));
        }
        if (kind == kinds.size()) {
            kinds.push_back({.mass = entry.mass, .name = std::string(entry.name)}); // It applies to any residue.
        }
        known_kinds_.emplace_back(offset, kind);
    }
    std::ranges::sort(known_kinds_);
    known_kinds_.erase(std::ranges::unique(known_kinds_).begin(), known_kinds_.end());
}

FormEnumerator::VariableKind FormEnumerator::describe(const Modification& variable) const {
    VariableKind kind{.is_label = is_metabolic_label(variable)};
    kind.added.fill(to_fixed_mass(variable.mass));
    for (char letter = 'A'; letter <= 'Z'; ++letter) {
        if (!variable.applies_to(letter)) {
            continue;
        }
        for (const auto& fixed : rules_.fixed) {
            if (fixed.site == ModificationSite::residue && displaces(variable, fixed, letter)) {
                kind.added[letter - 'A'] -= to_fixed_mass(fixed.mass);
                kind.displaces_residue[letter - 'A'] = true;
            }
        }
        for (std::size_t i = 0; i < fixed_terminal_.size(); ++i) {
            if (displaces(variable, fixed_terminal_[i], letter)) {
                kind.displaced_terminal.emplace_back(i, letter);
            }
        }
    }
    return kind;
}

FixedMass FormEnumerator::added_mass(const PeptideSpan& span, PeptideForm::Placement placement) const {
    const auto& kind = kinds_[placement.kind - 1];
    const char letter = residues_[span.offset + placement.residue];
    FixedMass mass = kind.added[letter - 'A'];
    for (const auto& [fixed, displaced_on] : kind.displaced_terminal) {
        if (displaced_on == letter && fits_terminus(fixed_terminal_[fixed], span)) {
            mass -= to_fixed_mass(fixed_terminal_[fixed].mass);
        }
    }
    return mass;
}

bool FormEnumerator::fits_terminus(const Modification& modification, const PeptideSpan& span) const {
    return modification.site != ModificationSite::residue &&
           (modification.site != ModificationSite::protein_n_term || span.starts_protein) &&
           (modification.site != ModificationSite::protein_c_term || span.ends_protein) &&
           modification.applies_to(residues_[span.offset + terminal_residue(modification, span)]);
}

void FormEnumerator::add_forms(const PeptideSpan& span, FixedMass lightest, FixedMass heaviest,
                               std::vector<PeptideForm>& forms) const {
    thread_local std::vector<Option> thread_options;
    auto& options = thread_options;
    options.clear();
    const auto add_option = [&](int residue, std::size_t kind, int position) {
        const PeptideForm::Placement placement{static_cast<std::uint8_t>(residue), static_cast<std::uint8_t>(kind + 1)};
        const int slot = 2 * position + (kinds_[kind].is_label ? 1 : 0);
        const bool takes_residue = kinds_[kind].displaces_residue[residues_[span.offset + residue] - 'A'];
        const int last_slot = takes_residue ? std::max(slot, 2 * residue) : slot;
        options.push_back({placement, added_mass(span, placement), slot, last_slot});
    };
    std::int64_t sum = 0;
    for (int i = 0; i < span.length; ++i) {
        const int letter = residues_[span.offset + i] - 'A';
        sum += letter_masses_[letter];
        for (auto kinds = letter_kinds_[letter]; kinds != 0; kinds &= kinds - 1) {
            add_option(i, std::countr_zero(kinds), i);
        }
    }
    for (auto known = std::ranges::lower_bound(known_kinds_, std::pair(span.offset, std::uint8_t{0}));
         known != known_kinds_.end() && known->first < span.offset + span.length; ++known) {
        const auto residue = static_cast<int>(known->first - span.offset);
        add_option(residue, known->second, residue);
    }
    for (const auto& fixed : fixed_terminal_) {
        sum += fits_terminus(fixed, span) ? to_fixed_mass(fixed.mass) : 0;
    }
    if (variable_terminal_) {
        for (std::size_t kind = 0; kind < rules_.variable.size(); ++kind) {
            if (const auto& variable = rules_.variable[kind]; fits_terminus(variable, span)) {
                const int residue = terminal_residue(variable, span);
                add_option(residue, kind, position_of(variable, residue));
            }
        }
    }
    if (!std::ranges::is_sorted(options, {}, &Option::slot)) {
        std::ranges::stable_sort(options, {}, &Option::slot);
    }
    if (options.size() > few_options && choices(options.size(), rules_.max_variable) > most_forms_per_peptide) {
        throw SettingError(Message::tr("the peptide {} has more than the limit of {} modified forms; allow fewer "
                                       "variable modifications",
                                       std::string_view(residues_ + span.offset, span.length), most_forms_per_peptide));
    }
    if (sum <= heaviest + most_lost_) {
        extend({static_cast<FixedMass>(sum), span}, 0, options, lightest, heaviest, forms);
    }
}

void FormEnumerator::extend(PeptideForm form, int used, std::span<const Option> options, FixedMass lightest,
                            FixedMass heaviest, std::vector<PeptideForm>& forms) const {
    if (form.residue_sum >= lightest && form.residue_sum <= heaviest) {
        forms.push_back(form);
    }
    if (used == rules_.max_variable || form.residue_sum > heaviest + most_lost_) {
        return;
    }
    const FixedMass before = form.residue_sum;
    const bool had_decoy = form.span.needs_no_decoy;
    for (std::size_t i = 0; i < options.size(); ++i) {
        std::size_t next = i + 1;
        while (next < options.size() && options[next].slot <= options[i].last_slot) {
            ++next;
        }
        form.placements[used] = options[i].placement;
        form.residue_sum = before + options[i].mass;
        // The database's own decoys have no known sites, so such a form gets a made decoy.
        form.span.needs_no_decoy = had_decoy && options[i].placement.kind <= given_kinds_;
        extend(form, used + 1, options.subspan(next), lightest, heaviest, forms);
    }
}

void FormEnumerator::residue_masses(const PeptideForm& form, FixedMass* masses) const {
    const char* letters = residues_ + form.span.offset;
    for (int i = 0; i < form.span.length; ++i) {
        masses[i] = letter_masses_[letters[i] - 'A'];
    }
    for (const auto& fixed : fixed_terminal_) {
        masses[terminal_residue(fixed, form.span)] += fits_terminus(fixed, form.span) ? to_fixed_mass(fixed.mass) : 0;
    }
    for (const auto placement : form.placements) {
        if (placement.kind == 0) {
            break;
        }
        masses[placement.residue] += added_mass(form.span, placement);
    }
}

bool FormEnumerator::has_modified_terminus(const PeptideForm& form, bool n_terminus) const {
    if (!variable_terminal_ && fixed_terminal_.empty()) {
        return false;
    }
    const auto is_at_terminus = [n_terminus](const Modification& modification) {
        return n_terminus ? modification.at_n_terminus() : modification.at_c_terminus();
    };
    const auto is_fixed_there = [&](const Modification& fixed) {
        return is_at_terminus(fixed) && fits_terminus(fixed, form.span);
    };
    const auto is_placed_there = [&](PeptideForm::Placement placement) {
        return placement.kind != 0 && is_at_terminus(rules_.variable[placement.kind - 1]);
    };
    return std::ranges::any_of(fixed_terminal_, is_fixed_there) ||
           (variable_terminal_ && std::ranges::any_of(form.placements, is_placed_there));
}

std::vector<FixedMass> FormEnumerator::amino_acid_masses() const {
    std::vector<FixedMass> masses;
    for (const char letter : std::string_view("ACDEFGHIKLMNPQRSTVWY")) {
        masses.push_back(std::max(letter_masses_[letter - 'A'], 1));
    }
    return masses;
}

std::vector<PlacedModification> FormEnumerator::variable_modifications(const PeptideForm& form) const {
    std::vector<PlacedModification> placed;
    for (const auto placement : form.placements) {
        if (placement.kind != 0) {
            const auto& variable = rules_.variable[placement.kind - 1];
            placed.push_back({position_of(variable, placement.residue), variable.mass, variable.name});
        }
    }
    return placed;
}

Peptide FormEnumerator::peptide(const PeptideForm& form) const {
    Peptide peptide{std::string(residues_ + form.span.offset, form.span.length), {}};
    const auto add_modification = [&](const Modification& modification, int residue) {
        peptide.modifications.push_back({position_of(modification, residue), modification.mass, modification.name});
    };
    const auto add_unless_displaced = [&](const Modification& fixed, int residue) {
        const auto displaces_it = [&](PeptideForm::Placement placement) {
            return placement.kind != 0 && placement.residue == residue &&
                   displaces(rules_.variable[placement.kind - 1], fixed, peptide.sequence[residue]);
        };
        if (std::ranges::none_of(form.placements, displaces_it)) {
            add_modification(fixed, residue);
        }
    };
    for (const auto& fixed : rules_.fixed) {
        if (fits_terminus(fixed, form.span)) {
            add_unless_displaced(fixed, terminal_residue(fixed, form.span));
        }
        for (int i = 0; fixed.site == ModificationSite::residue && i < form.span.length; ++i) {
            if (fixed.applies_to(peptide.sequence[i])) {
                add_unless_displaced(fixed, i);
            }
        }
    }
    std::ranges::move(variable_modifications(form), std::back_inserter(peptide.modifications));
    std::ranges::stable_sort(peptide.modifications, {}, &PlacedModification::position);
    return peptide;
}

} // namespace peptail
