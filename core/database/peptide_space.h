#pragma once

#include "core/database/decoy_pairs.h"
#include "core/database/digestion.h"
#include "core/database/modified_forms.h"
#include "core/database/protein_database.h"

#include <cstdint>
#include <functional>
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
    bool make_decoys = true; ///< Of the proteins that have none in the database
    bool annotations = true; ///< Whether to search the variants and known modifications in PEFF headers

    bool operator==(const IndexRules&) const = default;
};

/// How many modified peptides one protein gives, counting each occurrence in it.
std::size_t count_forms(const ProteinDatabase& database, const Protein& protein, const IndexRules& rules);

/// Neutral masses in Da, from `lightest` up to but not including `heaviest`.
struct MassRange {
    double lightest = 0;
    double heaviest = 2 * heaviest_peptide;

    bool holds(double mass) const { return mass >= lightest && mass < heaviest; }
    MassRange widened(double margin) const { return {lightest - margin, heaviest + margin}; }
};

/// All the modified peptides of a database: counted by mass and sampled, but not held. What a search needs to know
/// of the whole comes from here, so that its results do not depend on how the masses are sliced.
///
/// A made decoy is its target reversed, but for the cleavage residue and any modified terminus.
class PeptideSpace {
public:
    /// Forms are counted in buckets of 2^`bucket_shift` units of FixedMass, which is 0.66 Da.
    static constexpr int bucket_shift = 16;
    /// The proteins are digested in this many shares, one for each task.
    static constexpr std::size_t shares = 32;

    /// Digests in parallel. Throws Cancelled, or SettingError if the peptides are too many to search.
    PeptideSpace(std::shared_ptr<const ProteinDatabase> database, const IndexRules& rules,
                 const std::stop_token& stop = {});

    const ProteinDatabase& database() const { return annotated_.database(); }
    const AnnotatedDatabase& annotated() const { return annotated_; }
    const IndexRules& rules() const { return rules_; }
    const FormEnumerator& enumerator() const { return enumerator_; }
    bool has_made_decoys() const { return made_decoys_; }
    /// Whether every target has one, so that they can measure the FDR.
    bool has_decoys() const { return made_decoys_ || !has_bare_targets_; }
    const DecoyBalance& decoy_balance() const { return balance_; }
    /// All the forms that a search tries, counting each occurrence in the database, and made decoys too.
    std::size_t searched_count() const { return count({}) + made_decoy_count_; }
    /// How many peptides were left out for holding B, X or Z.
    std::size_t ambiguous_count() const { return ambiguous_count_; }

    /// The first bucket that has a mass of the range, and the one past the last.
    std::pair<std::size_t, std::size_t> buckets(MassRange range) const;
    std::size_t count(std::size_t share, std::size_t bucket) const { return counts_[share][bucket]; }
    /// The forms in the range's buckets, counting each occurrence in the database, but no made decoy.
    std::size_t count(MassRange range) const;
    /// All of them in a small database, and else some 100,000, drawn evenly.
    const std::vector<PeptideForm>& sample() const { return sample_; }

    /// Calls `visit`, many times, with the share's forms that are in the range's buckets. Throws Cancelled.
    void visit_forms(std::size_t share, MassRange range, const std::stop_token& stop,
                     const std::function<void(std::span<const PeptideForm>)>& visit) const;

    /// The first residue that a decoy reverses, and the one past the last.
    std::pair<int, int> reversed_part(const PeptideForm& form) const;
    /// Turns a form's residue masses into those of its decoy, or back.
    void reverse(const PeptideForm& form, FixedMass* masses) const;
    /// Starts to load the form's residues, which are seldom in the cache.
    void prefetch(const PeptideForm& form) const;

private:
    /// Adds the peptides that the protein has only with one of its variants.
    void add_variant_spans(std::size_t protein, std::vector<PeptideSpan>& spans) const;
    /// Returns the number of ambiguous peptides.
    std::size_t digest_share(std::size_t share, FixedMass lightest, FixedMass heaviest, const std::stop_token& stop,
                             const std::function<void(std::span<const PeptideForm>)>& visit) const;

    AnnotatedDatabase annotated_;
    IndexRules rules_;
    FormEnumerator enumerator_;
    DecoyBalance balance_;
    bool has_bare_targets_;
    bool made_decoys_;
    bool keeps_first_residue_;
    bool keeps_last_residue_;
    std::vector<std::vector<std::size_t>> counts_; ///< By share and bucket
    std::vector<std::size_t> counts_below_;        ///< For each bucket, and for the end
    std::vector<PeptideForm> sample_;
    std::size_t ambiguous_count_ = 0;
    std::size_t made_decoy_count_ = 0;
};

} // namespace peptail
