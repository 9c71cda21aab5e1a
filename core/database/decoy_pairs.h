#pragma once

#include "core/database/protein_database.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace peptail {

/// The same for a protein and any reversal or shuffle of it, I and L alike.
std::uint64_t composition_hash(std::string_view sequence);

/// For each of the database's own decoys, the target that it was made from, if its residues or its name tell.
/// No target has two.
std::vector<std::optional<std::uint32_t>> targets_of_decoys(const ProteinDatabase& database);

/// What makes a database's decoys as many as its targets, which every FDR here supposes.
struct DecoyBalance {
    enum class Role : std::uint8_t {
        bare_target,    ///< The database has no decoy for it
        covered_target, ///< One of the database's decoys stands for it
        decoy,
        surplus_decoy ///< It stands for no target, and is not searched
    };

    explicit DecoyBalance(const ProteinDatabase& database);
    std::size_t count(Role role) const;

    std::vector<Role> roles; ///< For each protein
};

} // namespace peptail
