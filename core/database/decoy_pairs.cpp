#include "core/database/decoy_pairs.h"

#include "core/support/random.h"

#include <algorithm>
#include <array>
#include <unordered_map>

namespace peptail {
namespace {

using Role = DecoyBalance::Role;

/// Gives each decoy that has no target yet the first free target with the same key, if it could be its decoy.
template <class KeyOf>
void pair_by(const ProteinDatabase& database, const KeyOf& key_of, std::vector<std::optional<std::uint32_t>>& targets) {
    const auto& proteins = database.proteins();
    std::vector<bool> taken(proteins.size());
    for (const auto target : targets) {
        if (target) {
            taken[*target] = true;
        }
    }
    std::unordered_map<std::invoke_result_t<KeyOf, const Protein&>, std::vector<std::uint32_t>> free_targets;
    for (auto i = static_cast<std::uint32_t>(proteins.size()); i-- > 0;) {
        if (!proteins[i].decoy && !taken[i]) {
            free_targets[key_of(proteins[i])].push_back(i);
        }
    }
    for (std::size_t i = 0; i < proteins.size(); ++i) {
        if (!proteins[i].decoy || targets[i]) {
            continue;
        }
        const auto found = free_targets.find(key_of(proteins[i]));
        if (found == free_targets.end() || found->second.empty()) {
            continue;
        }
        const Protein& target = proteins[found->second.back()];
        const auto [shorter, longer] = std::minmax(target.length, proteins[i].length);
        if (longer - shorter <= longer / 10 && database.sequence(target) != database.sequence(proteins[i])) {
            targets[i] = found->second.back();
            found->second.pop_back();
        }
    }
}

/// A copy of a target gives no decoy peptide.
std::vector<bool> copies_of_targets(const ProteinDatabase& database) {
    std::unordered_map<std::string_view, bool> is_target;
    for (const auto& protein : database.proteins()) {
        is_target[database.sequence(protein)] |= !protein.decoy;
    }
    std::vector<bool> copies;
    for (const auto& protein : database.proteins()) {
        copies.push_back(protein.decoy && is_target[database.sequence(protein)]);
    }
    return copies;
}

/// Decoys of unknown targets stand for as many residues of the bare ones.
void balance_by_residues(const ProteinDatabase& database, std::vector<Role>& roles) {
    const auto& proteins = database.proteins();
    const auto is_copy = copies_of_targets(database);
    std::int64_t bare_residues = 0;
    for (std::size_t i = 0; i < proteins.size(); ++i) {
        bare_residues += roles[i] == Role::bare_target ? proteins[i].length : 0;
    }
    std::int64_t decoy_residues = 0;
    for (std::size_t i = 0; i < proteins.size() && decoy_residues < bare_residues; ++i) {
        if (roles[i] == Role::surplus_decoy && !is_copy[i]) {
            roles[i] = Role::decoy;
            decoy_residues += proteins[i].length;
        }
    }
    for (std::size_t i = 0; i < proteins.size(); ++i) {
        if (roles[i] == Role::bare_target && 2 * decoy_residues >= proteins[i].length) {
            roles[i] = Role::covered_target;
            decoy_residues -= proteins[i].length;
        }
    }
}

} // namespace

std::uint64_t composition_hash(std::string_view sequence) {
    static constexpr auto codes = [] {
        std::array<std::uint64_t, 256> table{};
        for (std::size_t letter = 0; letter < table.size(); ++letter) {
            table[letter] = mix_bits(letter == 'I' ? 'L' : letter);
        }
        return table;
    }();
    std::uint64_t hash = 0;
    for (const char residue : sequence) {
        hash += codes[static_cast<unsigned char>(residue)];
    }
    return hash;
}

std::vector<std::optional<std::uint32_t>> targets_of_decoys(const ProteinDatabase& database) {
    std::vector<std::optional<std::uint32_t>> targets(database.proteins().size());
    if (database.decoy_count() > 0) {
        pair_by(database, [](const Protein& protein) { return without_decoy_mark(protein.accession); }, targets);
        pair_by(
            database, [&](const Protein& protein) { return composition_hash(database.sequence(protein)); }, targets);
    }
    return targets;
}

DecoyBalance::DecoyBalance(const ProteinDatabase& database) {
    for (const auto& protein : database.proteins()) {
        roles.push_back(protein.decoy ? Role::surplus_decoy : Role::bare_target);
    }
    if (database.decoy_count() == 0) {
        return;
    }
    if (database.decoy_count() == roles.size()) { // Leaving them all out would leave nothing to search.
        std::ranges::fill(roles, Role::decoy);
        return;
    }
    const auto targets = targets_of_decoys(database);
    for (std::size_t i = 0; i < roles.size(); ++i) {
        if (targets[i]) {
            roles[i] = Role::decoy;
            roles[*targets[i]] = Role::covered_target;
        }
    }
    balance_by_residues(database, roles);
}

std::size_t DecoyBalance::count(Role role) const {
    return std::ranges::count(roles, role);
}

} // namespace peptail
