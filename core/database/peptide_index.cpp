#include "core/database/peptide_index.h"

#include "core/chemistry/masses.h"
#include "core/support/errors.h"
#include "core/support/random.h"

#include <fmt/format.h>
#include <tbb/parallel_for.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <numeric>
#include <tuple>
#include <utility>

namespace peptail {
namespace {

constexpr std::size_t most_forms = 400'000'000; // 8 GB
constexpr int bucket_shift = 16;                // 0.66 Da
constexpr std::size_t digestion_shares = 32;

void refuse_past_limit(std::size_t forms) {
    if (forms > most_forms) {
        throw SettingError(fmt::format("these settings give more than {} million peptides; allow fewer variable "
                                       "modifications, missed cleavages or lengths, or use a smaller database",
                                       most_forms / 1'000'000));
    }
}

/// Hashes residue masses, so that I and L are alike and modifications count.
std::uint64_t hash_masses(const FixedMass* masses, int length) {
    constexpr std::uint64_t multiplier = 0x9e3779b97f4a7c15ULL;
    std::uint64_t hash = 0;
    for (int i = 0; i < length; ++i) {
        hash = (hash ^ (hash >> 29)) * multiplier + masses[i];
    }
    return mix_bits(hash);
}

/// Calls `visit` with the forms of each peptide of these proteins, and returns the number of ambiguous peptides.
template <class Visit>
std::size_t visit_forms(const ProteinDatabase& database, std::span<const Protein> proteins,
                        const FormEnumerator& enumerator, const IndexRules& rules, const std::stop_token& stop,
                        Visit visit) {
    const auto lightest = to_fixed_mass(std::max(0.0, rules.min_mass - water_mass));
    const auto heaviest = to_fixed_mass(rules.max_mass - water_mass);
    std::vector<PeptideSpan> spans;
    std::vector<PeptideForm> forms;
    std::size_t ambiguous = 0;
    for (const auto& protein : proteins) {
        ambiguous += digest(database, protein, rules.digestion, spans);
        for (const auto& span : spans) {
            throw_if_stopped(stop);
            forms.clear();
            enumerator.add_forms(span, lightest, heaviest, forms);
            visit(forms);
        }
    }
    return ambiguous;
}

std::span<const Protein> share_of(const ProteinDatabase& database, std::size_t share) {
    const auto start = [&](std::size_t one) { return database.proteins().size() * one / digestion_shares; };
    return std::span(database.proteins()).subspan(start(share), start(share + 1) - start(share));
}

} // namespace

std::size_t count_forms(const ProteinDatabase& database, const Protein& protein, const IndexRules& rules) {
    std::size_t count = 0;
    visit_forms(database, {&protein, 1}, FormEnumerator(database, rules.modifications), rules, {},
                [&](const auto& forms) { count += forms.size(); });
    return count;
}

PeptideIndex::PeptideIndex(std::shared_ptr<const ProteinDatabase> database, const IndexRules& rules,
                           const std::stop_token& stop)
    : database_(std::move(database)), enumerator_(*database_, rules.modifications),
      decoy_bit_(rules.make_decoys && database_->decoy_count() == 0 ? 1 : 0),
      cleavage_residue_first_(rules.digestion.enzyme.cuts_before_its_residue()) {
    const auto starts = digest_into_buckets(rules, stop);
    const std::size_t buckets = starts.size() - 1;
    shadowed_.resize(forms_.size());
    std::vector<std::size_t> distinct(buckets);
    std::vector<std::vector<Repeat>> repeats(buckets);
    tbb::parallel_for(std::size_t{0}, buckets, [&](std::size_t bucket) {
        throw_if_stopped(stop);
        distinct[bucket] = sort_bucket(starts[bucket], starts[bucket + 1], repeats[bucket]);
    });

    std::size_t size = 0;
    for (std::size_t bucket = 0; bucket < buckets; ++bucket) {
        throw_if_stopped(stop);
        for (const auto repeat : repeats[bucket]) {
            repeats_.push_back({static_cast<std::uint32_t>(size + repeat.form), repeat.offset});
        }
        for (std::size_t i = starts[bucket]; i < starts[bucket] + distinct[bucket]; ++i, ++size) {
            forms_[size] = forms_[i];
            shadowed_[size] = shadowed_[i];
        }
    }
    forms_.resize(size);
    shadowed_.resize(size);
}

// Keeping both ends would shift the decoy's prefixes from the target's suffixes by the difference of two residues.
// For some pairs that is the gap between two ion series, and the decoy then matches the target's own peaks.
std::pair<int, int> PeptideIndex::reversed_part(const PeptideForm& form) const {
    const bool keep_first = cleavage_residue_first_ || enumerator_.has_modified_terminus(form, true);
    const bool keep_last = !cleavage_residue_first_ || enumerator_.has_modified_terminus(form, false);
    return {keep_first ? 1 : 0, form.span.length - (keep_last ? 1 : 0)};
}

// A counting sort that digests twice, so that the forms are never held in two places.
std::vector<std::size_t> PeptideIndex::digest_into_buckets(const IndexRules& rules, const std::stop_token& stop) {
    const std::size_t buckets = (to_fixed_mass(rules.max_mass) >> bucket_shift) + 1;
    std::vector cursors(digestion_shares, std::vector<std::size_t>(buckets));
    std::atomic<std::size_t> ambiguous = 0;
    tbb::parallel_for(std::size_t{0}, digestion_shares, [&](std::size_t share) {
        std::size_t count = 0;
        ambiguous +=
            visit_forms(*database_, share_of(*database_, share), enumerator_, rules, stop, [&](const auto& forms) {
                for (const auto& form : forms) {
                    ++cursors[share][form.residue_sum >> bucket_shift];
                }
                count += forms.size();
                refuse_past_limit(count);
            });
    });
    ambiguous_count_ = ambiguous;

    std::vector<std::size_t> starts(buckets + 1);
    for (std::size_t bucket = 0; bucket < buckets; ++bucket) {
        std::size_t next = starts[bucket];
        for (auto& share : cursors) {
            next += std::exchange(share[bucket], next);
        }
        starts[bucket + 1] = next;
    }
    refuse_past_limit(starts.back());
    forms_.reserve(starts.back());
    while (forms_.size() < starts.back()) { // In steps, as touching gigabytes takes longer than a user waits.
        throw_if_stopped(stop);
        forms_.resize(std::min(starts.back(), forms_.size() + 1'000'000));
    }
    tbb::parallel_for(std::size_t{0}, digestion_shares, [&](std::size_t share) {
        visit_forms(*database_, share_of(*database_, share), enumerator_, rules, stop, [&](const auto& forms) {
            for (const auto& form : forms) {
                forms_[cursors[share][form.residue_sum >> bucket_shift]++] = form;
            }
        });
    });
    return starts;
}

// Leaves the bucket's distinct forms, sorted, at its start, and returns their number.
std::size_t PeptideIndex::sort_bucket(std::size_t first, std::size_t last, std::vector<Repeat>& repeats) {
    struct Key {
        std::uint64_t peptide; ///< The mass within the bucket, then 48 bits of the hash
        std::uint64_t decoy;
        PeptideForm form;
    };
    std::vector<Key> keys;
    keys.reserve(last - first);
    std::array<FixedMass, longest_peptide> masses{};
    for (std::size_t i = first; i < last; ++i) {
        const auto& form = forms_[i];
        enumerator_.residue_masses(form, masses.data());
        const auto key = [&] {
            return (static_cast<std::uint64_t>(form.residue_sum) << (64 - bucket_shift)) |
                   (hash_masses(masses.data(), form.span.length) >> bucket_shift);
        };
        const auto forward = key();
        const auto [from, to] = reversed_part(form);
        std::reverse(masses.begin() + from, masses.begin() + to);
        keys.push_back({forward, decoy_bit_ != 0 ? key() : 0, form});
    }
    // Of equal peptides, the first stands for all: a target before a decoy, then the best explained by the enzyme.
    const auto precedence = [](const PeptideSpan& span) {
        return std::tuple(bool{span.from_decoy_protein}, !span.canonical_start, !span.canonical_end, span.offset);
    };
    std::ranges::sort(keys, [&](const Key& a, const Key& b) {
        return a.peptide != b.peptide ? a.peptide < b.peptide : precedence(a.form.span) < precedence(b.form.span);
    });

    std::vector<std::uint64_t> peptides;
    std::vector<std::uint64_t> decoys;
    for (const auto& key : keys) {
        if (peptides.empty() || peptides.back() != key.peptide) {
            forms_[first + peptides.size()] = key.form;
            peptides.push_back(key.peptide);
            decoys.push_back(key.decoy);
        } else if (key.form.span.from_decoy_protein == forms_[first + peptides.size() - 1].span.from_decoy_protein) {
            repeats.push_back({static_cast<std::uint32_t>(peptides.size() - 1), key.form.span.offset});
        }
    }
    for (std::size_t i = 0; decoy_bit_ != 0 && i < decoys.size(); ++i) {
        shadowed_[first + i] = std::ranges::binary_search(peptides, decoys[i]) ? 1 : 0;
    }
    return peptides.size();
}

CandidateRange PeptideIndex::between(double lightest, double heaviest) const {
    const auto as_sum = [](double mass) { return (mass - water_mass) / fixed_mass_unit; };
    const auto first = std::ranges::lower_bound(forms_, as_sum(lightest), {}, &PeptideForm::residue_sum);
    const auto last = std::ranges::upper_bound(first, forms_.end(), as_sum(heaviest), {}, &PeptideForm::residue_sum);
    return {static_cast<Candidate>(first - forms_.begin()) << decoy_bit_, static_cast<Candidate>(last - forms_.begin())
                                                                              << decoy_bit_};
}

double PeptideIndex::neutral_mass(Candidate candidate) const {
    return form(candidate).residue_sum * fixed_mass_unit + water_mass;
}

int PeptideIndex::residue_masses(Candidate candidate, FixedMass* masses) const {
    const int length = span(candidate).length;
    enumerator_.residue_masses(form(candidate), masses);
    if (is_made_decoy(candidate)) {
        const auto [from, to] = reversed_part(form(candidate));
        std::reverse(masses + from, masses + to);
    }
    return length;
}

std::uint64_t PeptideIndex::hash(Candidate candidate) const {
    std::array<FixedMass, longest_peptide> masses{};
    const int length = residue_masses(candidate, masses.data());
    return hash_masses(masses.data(), length);
}

Peptide PeptideIndex::peptide(Candidate candidate) const {
    Peptide peptide = enumerator_.peptide(form(candidate));
    if (is_made_decoy(candidate)) {
        const auto [from, to] = reversed_part(form(candidate));
        std::reverse(peptide.sequence.begin() + from, peptide.sequence.begin() + to);
        for (auto& modification : peptide.modifications) {
            if (modification.position >= from && modification.position < to) {
                modification.position = from + to - 1 - modification.position;
            }
        }
        std::ranges::stable_sort(peptide.modifications, {}, &PlacedModification::position);
    }
    return peptide;
}

std::vector<std::uint32_t> PeptideIndex::occurrences(CandidateRange range) const {
    std::vector<std::uint32_t> counts(range.last - range.first, 1);
    auto repeat = std::ranges::lower_bound(repeats_, range.first >> decoy_bit_, {}, &Repeat::form);
    for (; repeat != repeats_.end() && repeat->form << decoy_bit_ < range.last; ++repeat) {
        const Candidate end = std::min((repeat->form + 1) << decoy_bit_, range.last);
        for (Candidate one = std::max(repeat->form << decoy_bit_, range.first); one < end; ++one) {
            ++counts[one - range.first];
        }
    }
    return counts;
}

std::vector<std::uint32_t> PeptideIndex::proteins(Candidate candidate) const {
    std::vector<std::uint32_t> numbers{database_->protein_at(span(candidate).offset)};
    for (const auto repeat : std::ranges::equal_range(repeats_, candidate >> decoy_bit_, {}, &Repeat::form)) {
        numbers.push_back(database_->protein_at(repeat.offset));
    }
    std::ranges::sort(numbers);
    numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
    return numbers;
}

} // namespace peptail
