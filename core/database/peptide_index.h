#pragma once

#include "core/database/peptide_space.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>
#include <stop_token>
#include <vector>

namespace peptail {

/// A peptide's index in the index. Candidates are ordered by mass.
using Candidate = std::uint32_t;

struct CandidateRange {
    Candidate first = 0;
    Candidate last = 0; ///< One past the end
};

/// A peptide, and which of its modifications are variable.
struct ModifiedPeptide {
    Peptide peptide;
    std::vector<PlacedModification> variable;
};

/// Two forms of a sequence that differ by no more are isomers. Sums of rounded masses differ by that much.
inline constexpr FixedMass isomer_reach = 10;

/// Every distinct modified peptide of a database, or of a slice of its masses, I and L alike, in order of mass.
///
/// A made decoy has its target's mass, so it is not stored: form i is candidate 2i, and its decoy is candidate 2i + 1.
class PeptideIndex {
public:
    static constexpr std::size_t most_forms = 400'000'000; // 8 GB

    /// Digests in parallel. Throws Cancelled, or SettingError if there are more than `most_forms`.
    PeptideIndex(std::shared_ptr<const PeptideSpace> space, MassRange masses, const std::stop_token& stop = {});
    PeptideIndex(std::shared_ptr<const ProteinDatabase> database, const IndexRules& rules,
                 const std::stop_token& stop = {})
        : PeptideIndex(std::make_shared<PeptideSpace>(std::move(database), rules, stop), MassRange(), stop) {}

    const PeptideSpace& space() const { return *space_; }
    Candidate size() const { return static_cast<Candidate>(size_ << decoy_bit_); }
    bool has_decoys() const { return space_->has_decoys(); }
    bool has_made_decoys() const { return decoy_bit_ != 0; }
    std::size_t ambiguous_count() const { return space_->ambiguous_count(); }

    /// The candidates with a neutral mass in [lightest, heaviest] Da.
    CandidateRange between(double lightest, double heaviest) const;

    /// False for a made decoy that equals a target, or whose target has a decoy in the database. Such a candidate must
    /// be passed over.
    bool exists(Candidate candidate) const { return !is_made_decoy(candidate) || !span(candidate).decoy_is_target; }
    bool is_made_decoy(Candidate candidate) const { return (candidate & decoy_bit_) != 0; }
    bool is_decoy(Candidate candidate) const { return is_made_decoy(candidate) || span(candidate).from_decoy_protein; }
    const PeptideSpan& span(Candidate candidate) const { return form(candidate).span; }
    double neutral_mass(Candidate candidate) const;

    /// Fills `masses`, which has room for `longest_peptide`, and returns the peptide's length.
    int residue_masses(Candidate candidate, FixedMass* masses) const;
    /// Calls `visit(candidate, residue masses)` for those of the range that exist. Far quicker than one at a time.
    template <class Visit>
    void for_each(CandidateRange range, Visit visit) const;
    void prefetch(Candidate candidate) const { space_->prefetch(form(candidate)); }
    /// A hash of the modified sequence. It breaks ties without favouring targets or decoys.
    std::uint64_t hash(Candidate candidate) const;
    /// The same of its bare letters, I and L alike.
    std::uint64_t sequence_hash(Candidate candidate) const;
    Peptide peptide(Candidate candidate) const;
    /// Whether it has a variable modification.
    bool is_modified(Candidate candidate) const { return form(candidate).placements[0].kind != 0; }
    /// Itself, and then the other forms of its sequence that have its mass.
    std::vector<ModifiedPeptide> isomers(Candidate candidate) const;
    /// The numbers of the proteins that give it (or its target), ascending. A target lists no decoy protein.
    std::vector<std::uint32_t> proteins(Candidate candidate) const;

    /// For each candidate of the range, how often it (or its target) occurs in the database.
    std::vector<std::uint32_t> occurrences(CandidateRange range) const;
    std::vector<FixedMass> amino_acid_masses() const { return space_->enumerator().amino_acid_masses(); }

private:
    static constexpr std::size_t prefetched_forms = 12;

    /// A further occurrence of a form's peptide in the database.
    struct Repeat {
        std::uint32_t form;
        std::uint32_t offset;
    };
    struct Release {
        void operator()(PeptideForm* forms) const { ::operator delete(forms); }
    };

    std::span<PeptideForm> forms() const { return {forms_.get(), size_}; }
    const PeptideForm& form(Candidate candidate) const { return forms()[candidate >> decoy_bit_]; }
    ModifiedPeptide spell(const PeptideForm& form, bool as_decoy) const;
    std::vector<std::size_t> digest_into_buckets(MassRange masses, const std::stop_token& stop);
    std::size_t sort_bucket(std::span<PeptideForm> bucket, std::vector<Repeat>& repeats) const;

    std::shared_ptr<const PeptideSpace> space_;
    unsigned decoy_bit_;
    /// No vector, which would fill gigabytes with zeros on one thread before the digestion could start.
    std::unique_ptr<PeptideForm, Release> forms_;
    std::size_t size_ = 0;
    std::vector<Repeat> repeats_;
};

template <class Visit>
void PeptideIndex::for_each(CandidateRange range, Visit visit) const {
    std::array<FixedMass, longest_peptide> masses;
    for (Candidate candidate = range.first; candidate < range.last; ++candidate) {
        const PeptideForm& target = form(candidate);
        if (!is_made_decoy(candidate) || candidate == range.first) {
            space_->prefetch(forms()[std::min((candidate >> decoy_bit_) + prefetched_forms, size_ - 1)]);
            space_->enumerator().residue_masses(target, masses.data());
        }
        if (is_made_decoy(candidate)) {
            space_->reverse(target, masses.data());
        }
        if (exists(candidate)) {
            visit(candidate, std::span<const FixedMass>(masses.data(), target.span.length));
        }
    }
}

} // namespace peptail
