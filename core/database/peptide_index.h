#pragma once

#include "core/database/digestion.h"
#include "core/database/modified_forms.h"
#include "core/database/protein_database.h"

#include <cstdint>
#include <memory>
#include <stop_token>
#include <utility>
#include <vector>

namespace peptail {

struct IndexRules {
    DigestionRules digestion;
    ModificationRules modifications;
    double min_mass = 500; ///< Neutral, in Da
    double max_mass = 5000;
    bool make_decoys = true; ///< Unless the database has some of its own
};

/// How many modified peptides one protein gives, counting each place in it.
std::size_t count_forms(const ProteinDatabase& database, const Protein& protein, const IndexRules& rules);

/// A peptide's place in the index. Candidates are ordered by mass.
using Candidate = std::uint32_t;

struct CandidateRange {
    Candidate first = 0;
    Candidate last = 0; ///< One past the end
};

/// Every distinct modified peptide of a database, I and L alike, in order of mass.
///
/// A made decoy is its target reversed, but for the cleavage residue and any modified terminus. It has the target's
/// mass, so it is not stored: form i is candidate 2i, and its decoy is candidate 2i + 1.
class PeptideIndex {
public:
    /// Digests in parallel. Throws Cancelled, or SettingError if the peptides cannot fit in memory.
    PeptideIndex(std::shared_ptr<const ProteinDatabase> database, const IndexRules& rules,
                 const std::stop_token& stop = {});

    Candidate size() const { return static_cast<Candidate>(forms_.size() << decoy_bit_); }
    bool has_decoys() const { return decoy_bit_ != 0 || database_->decoy_count() > 0; }
    bool has_made_decoys() const { return decoy_bit_ != 0; }
    /// How many peptides were left out for holding B, X or Z.
    std::size_t ambiguous_count() const { return ambiguous_count_; }

    /// The candidates with a neutral mass in [lightest, heaviest] Da.
    CandidateRange between(double lightest, double heaviest) const;

    /// False for a made decoy that equals a target. Such a candidate must be passed over.
    bool exists(Candidate candidate) const { return !is_made_decoy(candidate) || shadowed_[candidate >> 1] == 0; }
    bool is_made_decoy(Candidate candidate) const { return (candidate & decoy_bit_) != 0; }
    bool is_decoy(Candidate candidate) const { return is_made_decoy(candidate) || span(candidate).from_decoy_protein; }
    const PeptideSpan& span(Candidate candidate) const { return form(candidate).span; }
    double neutral_mass(Candidate candidate) const;

    /// Fills `masses`, which has room for `longest_peptide`, and returns the peptide's length.
    int residue_masses(Candidate candidate, FixedMass* masses) const;
    /// A hash of the modified sequence. It breaks ties without favouring targets or decoys.
    std::uint64_t hash(Candidate candidate) const;
    Peptide peptide(Candidate candidate) const;
    /// The numbers of the proteins that give it (or its target), ascending. A target lists no decoy protein.
    std::vector<std::uint32_t> proteins(Candidate candidate) const;

    /// For each candidate of the range, the number of places in the database where it (or its target) stands.
    std::vector<std::uint32_t> occurrences(CandidateRange range) const;
    std::vector<FixedMass> amino_acid_masses() const { return enumerator_.amino_acid_masses(); }

private:
    /// A further place where a form's peptide stands.
    struct Repeat {
        std::uint32_t form;
        std::uint32_t offset;
    };

    const PeptideForm& form(Candidate candidate) const { return forms_[candidate >> decoy_bit_]; }
    /// The first residue that a decoy reverses, and the one past the last.
    std::pair<int, int> reversed_part(const PeptideForm& form) const;
    std::vector<std::size_t> digest_into_buckets(const IndexRules& rules, const std::stop_token& stop);
    std::size_t sort_bucket(std::size_t first, std::size_t last, std::vector<Repeat>& repeats);

    std::shared_ptr<const ProteinDatabase> database_;
    FormEnumerator enumerator_;
    unsigned decoy_bit_;
    bool cleavage_residue_first_;
    std::vector<PeptideForm> forms_;
    std::vector<char> shadowed_; ///< For each form, whether its decoy is a target
    std::vector<Repeat> repeats_;
    std::size_t ambiguous_count_ = 0;
};

} // namespace peptail
