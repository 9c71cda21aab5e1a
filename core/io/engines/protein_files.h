#pragma once

#include "core/database/random_proteins.h"
#include "core/io/files/pending_file.h"

#include <filesystem>

// The FASTA files of the calibration workbench. Each function throws FileError, and Cancelled if it takes a stop.
namespace peptail {

/// The composition of a FASTA file, or a list with a residue's letter and its frequency on each line.
ResidueFrequencies read_frequencies(const std::filesystem::path& path);

struct FastaSize {
    double residues = 0;
    bool has_decoys = false;
};

/// Counts in constant memory.
FastaSize measure_fasta(const std::filesystem::path& path, const std::stop_token& stop = {});

/// Streams the database into a file, and returns how many true peptides were cut out. May throw SettingError.
std::uint64_t write_random_fasta(const RandomRecipe& recipe, const std::filesystem::path& target,
                                 const std::stop_token& stop = {});

void write_fasta(const ProteinDatabase& database, const PendingFile& file);

} // namespace peptail
