#pragma once

#include "core/database/protein_database.h"
#include "core/support/tally.h"

#include <filesystem>
#include <span>
#include <stop_token>

namespace peptail {

/// Reads the files into one database. An entry that repeats both an accession and its sequence is read once.
/// mark_decoys() explains `decoy_tag`. Throws FileError or Cancelled.
ProteinDatabase read_fasta(std::span<const std::filesystem::path> paths, Tally& warnings,
                           const std::stop_token& stop = {}, std::string_view decoy_tag = "auto");

/// The same, and then the file of `contaminants`, unless that is empty. Its proteins are named by as_contaminant().
ProteinDatabase read_fasta_with_contaminants(std::span<const std::filesystem::path> paths,
                                             const std::filesystem::path& contaminants, Tally& warnings,
                                             const std::stop_token& stop, std::string_view decoy_tag);

} // namespace peptail
