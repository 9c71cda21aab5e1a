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

} // namespace peptail
