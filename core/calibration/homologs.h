#pragma once

#include "core/database/protein_database.h"

#include <cstdint>
#include <stop_token>
#include <vector>

namespace peptail {

/// The limit of Alves et al. (2007).
inline constexpr double homolog_e_value = 1e-15;

/// Cluster removal: the indices of the database's proteins that align with a present one at an E-value under the
/// limit, but are not themselves present. The alignment is Smith and Waterman's, with BLAST's usual scores.
/// Throws Cancelled; in a build without parasail, SettingError.
std::vector<std::uint32_t> find_homologs(const ProteinDatabase& present, const ProteinDatabase& database,
                                         const std::stop_token& stop = {});

} // namespace peptail
