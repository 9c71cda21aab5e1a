#include "core/database/peptide_index.h"

#include "core/chemistry/masses.h"
#include "core/support/errors.h"
#include "core/support/huge_pages.h"
#include "core/support/messages.h"
#include "core/support/random.h"
#include "core/support/sorting.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

namespace peptail {
namespace {

constexpr int bucket_shift = PeptideSpace::bucket_shift;

/// Hashes residue masses, so that I and L are alike and modifications count.
std::uint64_t hash_masses(const FixedMass* masses, int length) {
    constexpr std::uint64_t multiplier = 0x9e3779b97f4a7c15ULL;
    std::uint64_t hash = 0;
    for (int i = 0; i < length; ++i) {
        hash = (hash ^ (hash >> 29)) * multiplier + masses[i];
    }
    return mix_bits(hash);
}

/// The same, and quicker, as a sum of products that do not wait for each other.
std::uint64_t sum_hash(const FixedMass* masses, int length) {
    static constexpr auto multipliers = [] {
        std::array<std::uint64_t, longest_peptide> all{};
        for (std::size_t i = 0; i < all.size(); ++i) {
            all[i] = mix_bits(i + 1) | 1U;
        }
        return all;
    }();
    std::uint64_t sum = 0;
    for (int i = 0; i < length; ++i) {
        // The rotation keeps the compiler from vector code, which would wait for the masses to be stored.
        sum = std::rotl(sum, 1) + multipliers[i] * static_cast<std::uint32_t>(masses[i]);
    }
    return mix_bits(sum);
}

/// Of equal peptides, the least stands for all: a target before a decoy, a plain one before a variant, and then the
/// best explained by the enzyme.
std::uint64_t precedence(const PeptideSpan& span) {
    const std::uint64_t kind = (span.from_decoy_protein ? 8 : 0) + (span.has_variant ? 4 : 0) +
                               (span.canonical_start ? 0 : 2) + (span.canonical_end ? 0 : 1);
    return (kind << 32) + span.offset;
}

} // namespace

PeptideIndex::PeptideIndex(std::shared_ptr<const PeptideSpace> space, MassRange masses, const std::stop_token& stop)
    : space_(std::move(space)), decoy_bit_(space_->has_made_decoys() ? 1 : 0) {
    const auto starts = digest_into_buckets(masses, stop);
    const std::size_t buckets = starts.size() - 1;
    std::vector<std::size_t> distinct(buckets);
    std::vector<std::vector<Repeat>> repeats(buckets);
    tbb::parallel_for(std::size_t{0}, buckets, [&](std::size_t bucket) {
        throw_if_stopped(stop);
        distinct[bucket] =
            sort_bucket(forms().subspan(starts[bucket], starts[bucket + 1] - starts[bucket]), repeats[bucket]);
    });

    std::size_t size = 0;
    for (std::size_t bucket = 0; bucket < buckets; ++bucket) {
        throw_if_stopped(stop);
        for (const auto repeat : std::exchange(repeats[bucket], {})) {
            repeats_.push_back({static_cast<std::uint32_t>(size + repeat.form), repeat.offset});
        }
        if (size < starts[bucket]) {
            std::ranges::copy(forms().subspan(starts[bucket], distinct[bucket]), forms_.get() + size);
        }
        size += distinct[bucket];
    }
    size_ = size;
}

// A counting sort by the counts that the space has, so that the forms are never held in two places.
std::vector<std::size_t> PeptideIndex::digest_into_buckets(MassRange masses, const std::stop_token& stop) {
    const auto buckets = space_->buckets(masses);
    std::vector cursors(PeptideSpace::shares, std::vector<std::size_t>(buckets.second));
    std::vector<std::size_t> starts{0};
    for (auto bucket = buckets.first; bucket < buckets.second; ++bucket) {
        for (std::size_t share = 0; share < PeptideSpace::shares; ++share) {
            cursors[share][bucket] = size_;
            size_ += space_->count(share, bucket);
        }
        starts.push_back(size_);
    }
    if (size_ > most_forms) {
        throw SettingError(Message::tr("these settings give more than {} million peptides to hold at once; allow "
                                       "fewer variable modifications, missed cleavages or lengths, or use a smaller "
                                       "database",
                                       most_forms / 1'000'000));
    }
    forms_.reset(static_cast<PeptideForm*>(::operator new(size_ * sizeof(PeptideForm))));
    prefer_huge_pages(forms_.get(), size_ * sizeof(PeptideForm));
    tbb::parallel_for(std::size_t{0}, PeptideSpace::shares, [&](std::size_t share) {
        space_->visit_forms(share, masses, stop, [&](std::span<const PeptideForm> found) {
            for (const auto& form : found) {
                auto& cursor = cursors[share][form.residue_sum >> bucket_shift];
                forms()[cursor++] = form;
            }
        });
    });
    return starts;
}

// Leaves the bucket's distinct forms, sorted, at its start, and returns their number.
std::size_t PeptideIndex::sort_bucket(std::span<PeptideForm> bucket, std::vector<Repeat>& repeats) const {
    const std::vector<PeptideForm> unsorted(bucket.begin(), bucket.end());
    std::vector<std::uint64_t> keys(bucket.size());
    std::vector<std::uint64_t> decoy_keys(bucket.size());
    std::vector<bool> may_be_target(16 * std::bit_ceil(bucket.size())); // Spares most decoys a binary search
    const auto slot_of = [last = may_be_target.size() - 1](std::uint64_t key) { return key & last; };
    std::array<FixedMass, longest_peptide> masses{};
    for (std::size_t i = 0; i < bucket.size(); ++i) {
        const auto& form = unsorted[i];
        space_->prefetch(unsorted[std::min(i + prefetched_forms, bucket.size() - 1)]);
        space_->enumerator().residue_masses(form, masses.data());
        const auto key = [&] { // The mass within the bucket, then 48 bits of the hash
            return (static_cast<std::uint64_t>(form.residue_sum) << (64 - bucket_shift)) |
                   (sum_hash(masses.data(), form.span.length) >> bucket_shift);
        };
        keys[i] = key();
        if (has_made_decoys()) {
            may_be_target[slot_of(keys[i])] = true;
            space_->reverse(form, masses.data());
            decoy_keys[i] = key();
        }
    }
    auto order = ascending_order(keys);
    const auto key_at = [&](std::uint32_t index) { return keys[index]; };

    std::size_t count = 0;
    for (auto first = order.begin(), last = first; first != order.end(); first = last) {
        last = std::find_if(first + 1, order.end(), [&](std::uint32_t index) { return keys[index] != keys[*first]; });
        if (last - first > 1) {
            std::ranges::sort(first, last, {},
                              [&](auto index) { return std::pair(precedence(unsorted[index].span), index); });
        }
        auto& kept = bucket[count];
        kept = unsorted[*first];
        kept.span.decoy_is_target = may_be_target[slot_of(decoy_keys[*first])] &&
                                    std::ranges::binary_search(order, decoy_keys[*first], {}, key_at);
        const auto needs_no_decoy = [&](std::uint32_t index) {
            const auto& span = unsorted[index].span;
            return span.needs_no_decoy && span.from_decoy_protein == kept.span.from_decoy_protein;
        };
        kept.span.decoy_is_target = kept.span.decoy_is_target || std::any_of(first, last, needs_no_decoy);
        for (const auto index : std::span(first + 1, last)) {
            if (const auto& span = unsorted[index].span;
                span.from_decoy_protein == kept.span.from_decoy_protein && span.has_variant == kept.span.has_variant) {
                repeats.push_back({static_cast<std::uint32_t>(count), span.offset});
            }
        }
        ++count;
    }
    return count;
}

CandidateRange PeptideIndex::between(double lightest, double heaviest) const {
    const auto as_sum = [](double mass) { return (mass - water_mass) / fixed_mass_unit; };
    const auto all = forms();
    const auto first = std::ranges::lower_bound(all, as_sum(lightest), {}, &PeptideForm::residue_sum);
    const auto last = std::ranges::upper_bound(all, as_sum(heaviest), {}, &PeptideForm::residue_sum);
    const auto candidate_at = [&](auto position) {
        return static_cast<Candidate>(position - all.begin()) << decoy_bit_;
    };
    return {candidate_at(first), candidate_at(std::max(first, last))};
}

double PeptideIndex::neutral_mass(Candidate candidate) const {
    return form(candidate).neutral_mass();
}

int PeptideIndex::residue_masses(Candidate candidate, FixedMass* masses) const {
    const int length = span(candidate).length;
    space_->enumerator().residue_masses(form(candidate), masses);
    if (is_made_decoy(candidate)) {
        space_->reverse(form(candidate), masses);
    }
    return length;
}

std::uint64_t PeptideIndex::hash(Candidate candidate) const {
    std::array<FixedMass, longest_peptide> masses{};
    const int length = residue_masses(candidate, masses.data());
    return hash_masses(masses.data(), length);
}

ModifiedPeptide PeptideIndex::spell(const PeptideForm& form, bool as_decoy) const {
    ModifiedPeptide spelt{space_->enumerator().peptide(form), space_->enumerator().variable_modifications(form)};
    if (!as_decoy) {
        return spelt;
    }
    const auto [from, to] = space_->reversed_part(form);
    std::reverse(spelt.peptide.sequence.begin() + from, spelt.peptide.sequence.begin() + to);
    for (auto* modifications : {&spelt.peptide.modifications, &spelt.variable}) {
        for (auto& modification : *modifications) {
            if (modification.position >= from && modification.position < to) {
                modification.position = from + to - 1 - modification.position;
            }
        }
        std::ranges::stable_sort(*modifications, {}, &PlacedModification::position);
    }
    return spelt;
}

Peptide PeptideIndex::peptide(Candidate candidate) const {
    return spell(form(candidate), is_made_decoy(candidate)).peptide;
}

std::vector<ModifiedPeptide> PeptideIndex::isomers(Candidate candidate) const {
    const PeptideForm& own = form(candidate);
    std::vector<ModifiedPeptide> all{spell(own, is_made_decoy(candidate))};
    std::vector<PeptideForm> forms;
    if (is_modified(candidate)) {
        space_->enumerator().add_forms(own.span, own.residue_sum - isomer_reach, own.residue_sum + isomer_reach, forms);
    }
    for (const auto& other : forms) {
        auto spelt = spell(other, is_made_decoy(candidate));
        // A decoy keeps a modified terminus in place, and may so have other letters.
        if (spelt.peptide.sequence == all[0].peptide.sequence && spelt.peptide != all[0].peptide) {
            all.push_back(std::move(spelt));
        }
    }
    return all;
}

std::uint64_t PeptideIndex::sequence_hash(Candidate candidate) const {
    const PeptideForm& own = form(candidate);
    std::array<FixedMass, longest_peptide> masses{};
    const char* letters = &space_->database().residues()[own.span.offset];
    std::transform(letters, letters + own.span.length, masses.begin(),
                   [](char letter) { return static_cast<FixedMass>(residue_mass(letter) / fixed_mass_unit); });
    if (is_made_decoy(candidate)) {
        space_->reverse(own, masses.data());
    }
    return hash_masses(masses.data(), own.span.length);
}

std::vector<std::uint32_t> PeptideIndex::occurrences(CandidateRange range) const {
    std::vector<std::uint32_t> counts(range.last - range.first, 1);
    auto repeat = std::ranges::lower_bound(repeats_, range.first >> decoy_bit_, {}, &Repeat::form);
    for (; repeat != repeats_.end() && repeat->form << decoy_bit_ < range.last; ++repeat) {
        const Candidate end = std::min((repeat->form + 1) << decoy_bit_, range.last);
        for (Candidate candidate = std::max(repeat->form << decoy_bit_, range.first); candidate < end; ++candidate) {
            ++counts[candidate - range.first];
        }
    }
    return counts;
}

std::vector<std::uint32_t> PeptideIndex::proteins(Candidate candidate) const {
    std::vector<std::uint32_t> numbers{space_->database().protein_at(span(candidate).offset)};
    for (const auto repeat : std::ranges::equal_range(repeats_, candidate >> decoy_bit_, {}, &Repeat::form)) {
        numbers.push_back(space_->database().protein_at(repeat.offset));
    }
    std::ranges::sort(numbers);
    numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
    return numbers;
}

} // namespace peptail
