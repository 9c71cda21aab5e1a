#pragma once

#include "core/database/random_proteins.h"

#include <filesystem>

namespace peptail {

/// The composition of a FASTA file, or a list with a residue's letter and its frequency on each line.
/// Throws FileError.
ResidueFrequencies read_frequencies(const std::filesystem::path& path);

/// Streams the database into a FASTA file, and returns how many true peptides were cut out.
/// Throws FileError, SettingError or Cancelled.
std::uint64_t write_random_fasta(const RandomRecipe& recipe, const std::filesystem::path& target,
                                 const std::stop_token& stop = {});

} // namespace peptail
