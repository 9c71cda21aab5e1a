#pragma once

#include "core/chemistry/enzyme.h"

#include <cstdint>
#include <filesystem>
#include <stop_token>
#include <vector>

namespace peptail {

struct RandomDatabaseRequest {
    std::uint64_t residues = 0;
    std::uint64_t seed = 1;
    std::vector<std::filesystem::path> excluded; ///< FASTA files of the proteins whose peptides are cut out
    /// Without the proline rule, the stretches that are cut out serve for trypsin with or without it.
    Enzyme enzyme{"trypsin/p"};
    std::filesystem::path frequencies; ///< Empty for Robinson and Robinson's
};

/// Streams the database into a FASTA file, and returns how many true peptides were cut out.
/// Throws FileError, SettingError or Cancelled.
std::uint64_t write_random_database(const RandomDatabaseRequest& request, const std::filesystem::path& target,
                                    const std::stop_token& stop = {});

} // namespace peptail
