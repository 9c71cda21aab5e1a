#pragma once

#include "core/chemistry/enzyme.h"
#include "core/database/protein_database.h"

#include <cstdint>
#include <vector>

namespace peptail {

/// Which ends of a peptide the enzyme must explain: both, the C terminus, either, or neither.
enum class Specificity : std::uint8_t { full, nntc, semi, none };

inline constexpr int longest_peptide = 100;

struct DigestionRules {
    Enzyme enzyme;
    Specificity specificity = Specificity::full;
    int missed_cleavages = 2; ///< The most allowed; no limit applies to Specificity::none
    int min_length = 7;
    int max_length = 50;
    bool clip_initial_met = true; ///< A protein may also start after its first residue, if that is Met

    bool operator==(const DigestionRules&) const = default;
};

/// A stretch of ProteinDatabase::residues().
struct PeptideSpan {
    std::uint32_t offset = 0;
    std::uint8_t length = 0;
    std::uint8_t missed_cleavages = 0;
    bool starts_protein : 1 = false;
    bool ends_protein : 1 = false;
    bool canonical_start : 1 = false; ///< The enzyme or the protein's start explains the N terminus
    bool canonical_end : 1 = false;
    bool from_decoy_protein : 1 = false;
    bool decoy_is_target : 1 = false; ///< Set by an index: no decoy is made of it, as that would be in the database
    bool needs_no_decoy : 1 = false;  ///< Its protein is a decoy, or has one in the database
    bool has_variant : 1 = false;     ///< It lies in a stretch of an AnnotatedDatabase

    bool canonical() const { return canonical_start && canonical_end; }
};

/// Replaces `spans` by the peptides of one protein. Returns how many were left out for holding B, X or Z.
std::size_t digest(const ProteinDatabase& database, const Protein& protein, const DigestionRules& rules,
                   std::vector<PeptideSpan>& spans);

} // namespace peptail
