#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace peptail {

struct Protein {
    std::string accession;
    std::string description;
    std::uint32_t offset = 0; ///< Of its first residue in ProteinDatabase::residues()
    std::uint32_t length = 0;
    bool decoy = false;     ///< It came as a decoy in the FASTA file
    std::uint32_t file = 0; ///< Which of the search's FASTA files it came from

    bool operator==(const Protein&) const = default;
};

/// All proteins, with their sequences end to end so that a peptide is an offset and a length.
class ProteinDatabase {
public:
    /// Stands before and after every chain.
    static constexpr char chain_end = '*';

    /// `sequence` holds upper-case letters and chain ends. The accession says whether it is a decoy.
    /// Throws std::length_error past 4 × 10⁹ residues.
    void add(std::string accession, std::string description, std::string_view sequence);
    /// Residues that count as the last protein's, but are no part of its sequence. Returns their offset.
    std::uint32_t add_chain(std::string_view sequence);
    /// For what is known only once all proteins are there.
    void set_decoy(std::uint32_t protein, bool decoy);
    void set_file(std::uint32_t protein, std::uint32_t file) { proteins_[protein].file = file; }

    const std::vector<Protein>& proteins() const { return proteins_; }
    const std::string& residues() const { return residues_; }
    std::string_view sequence(const Protein& protein) const { return {&residues_[protein.offset], protein.length}; }
    std::size_t decoy_count() const { return decoy_count_; }

    /// The number of the protein that holds the residue at `offset`.
    std::uint32_t protein_at(std::uint32_t offset) const;

    bool operator==(const ProteinDatabase&) const = default;

private:
    std::vector<Protein> proteins_;
    std::string residues_{chain_end};
    std::size_t decoy_count_ = 0;
};

/// Goes by this accession alone, where decoy_marks.h goes by a whole database.
/// Knows the usual marks (DECOY_, rev_, XXX_, _REVERSED and others), but not a name such as REV1_HUMAN.
bool is_decoy_accession(std::string_view accession);

/// The accession of the target that a decoy was made from; any other comes back as it is.
std::string without_decoy_mark(std::string_view accession);

} // namespace peptail
