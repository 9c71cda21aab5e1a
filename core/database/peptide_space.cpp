#include "core/database/peptide_space.h"

#include "core/chemistry/masses.h"
#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/random.h"

#include <hwy/cache_control.h>
#include <tbb/parallel_for.h>

#include <algorithm>
#include <atomic>
#include <limits>

namespace peptail {
namespace {

constexpr std::size_t most_forms = 10'000'000'000;
constexpr std::size_t most_sampled_per_share = 8192;
constexpr std::size_t forms_per_visit = 1024;

struct SumRange {
    FixedMass lightest;
    FixedMass heaviest;
};

SumRange sums_of(const IndexRules& rules) {
    return {to_fixed_mass(std::max(0.0, rules.min_mass - water_mass)), to_fixed_mass(rules.max_mass - water_mass)};
}

/// The forms whose random draw is under a threshold, which is halved whenever they are too many.
struct Sample {
    static std::uint64_t draw(const PeptideForm& form) {
        return mix_bits((std::uint64_t{form.span.offset} << 32) + static_cast<std::uint32_t>(form.residue_sum));
    }
    void offer(const PeptideForm& form) {
        if (draw(form) <= threshold) {
            forms.push_back(form);
            if (forms.size() > most_sampled_per_share) {
                lower_threshold(threshold / 2);
            }
        }
    }
    void lower_threshold(std::uint64_t lower) {
        threshold = lower;
        std::erase_if(forms, [this](const PeptideForm& form) { return draw(form) > threshold; });
    }

    std::uint64_t threshold = std::numeric_limits<std::uint64_t>::max();
    std::vector<PeptideForm> forms;
};

} // namespace

std::size_t count_forms(const ProteinDatabase& database, const Protein& protein, const IndexRules& rules) {
    const FormEnumerator enumerator(database, rules.modifications);
    const auto [lightest, heaviest] = sums_of(rules);
    std::vector<PeptideSpan> spans;
    digest(database, protein, rules.digestion, spans);
    std::vector<PeptideForm> forms;
    std::size_t count = 0;
    for (const auto& span : spans) {
        enumerator.add_forms(span, lightest, heaviest, forms);
        count += forms.size();
        forms.clear();
    }
    return count;
}

PeptideSpace::PeptideSpace(std::shared_ptr<const ProteinDatabase> database, const IndexRules& rules,
                           const std::stop_token& stop)
    : annotated_(rules.annotations ? AnnotatedDatabase(std::move(database), rules.digestion.max_length)
                                   : AnnotatedDatabase(std::move(database))),
      rules_(rules), enumerator_(annotated_.database(), rules.modifications, annotated_.known_sites()),
      balance_(annotated_.database()),
      has_bare_targets_(balance_.count(DecoyBalance::Role::bare_target) > 0 || annotated_.has_annotations()),
      made_decoys_(rules.make_decoys && has_bare_targets_),
      keeps_first_residue_(rules.digestion.enzyme.cuts_before_its_residue()),
      keeps_last_residue_(!keeps_first_residue_ || rules.digestion.enzyme.cuts_after_its_residue()),
      counts_(shares, std::vector<std::size_t>((to_fixed_mass(rules.max_mass) >> bucket_shift) + 1)) {
    std::vector<Sample> samples(shares);
    std::atomic<std::size_t> ambiguous = 0;
    std::atomic<std::size_t> total = 0;
    std::atomic<std::size_t> bare = 0;
    tbb::parallel_for(std::size_t{0}, shares, [&](std::size_t share) {
        const auto take_count = [&](std::span<const PeptideForm> forms) {
            for (const auto& form : forms) {
                ++counts_[share][form.residue_sum >> bucket_shift];
                samples[share].offer(form);
            }
            bare += std::ranges::count_if(forms, [](const PeptideForm& form) { return !form.span.needs_no_decoy; });
            total += forms.size();
            if (total > most_forms) {
                throw SettingError(Message::tr("these settings give more than {} million peptides; allow fewer "
                                               "variable modifications, missed cleavages or lengths, or use a "
                                               "smaller database",
                                               most_forms / 1'000'000));
            }
        };
        const auto [lightest, heaviest] = sums_of(rules_);
        ambiguous += digest_share(share, lightest, heaviest, stop, take_count);
    });
    ambiguous_count_ = ambiguous;
    made_decoy_count_ = made_decoys_ ? bare.load() : 0;

    counts_below_.push_back(0);
    for (std::size_t bucket = 0; bucket < counts_[0].size(); ++bucket) {
        counts_below_.push_back(counts_below_.back());
        for (const auto& share : counts_) {
            counts_below_.back() += share[bucket];
        }
    }
    const auto threshold = std::ranges::min_element(samples, {}, &Sample::threshold)->threshold;
    for (auto& sample : samples) {
        sample.lower_threshold(threshold);
        sample_.insert(sample_.end(), sample.forms.begin(), sample.forms.end());
    }
}

void PeptideSpace::add_variant_spans(std::size_t protein, std::vector<PeptideSpan>& spans) const {
    std::vector<PeptideSpan> of_stretch;
    for (const auto& stretch : annotated_.stretches_of(protein)) {
        digest(database(), {.offset = stretch.offset, .length = stretch.length}, rules_.digestion, of_stretch);
        for (auto span : of_stretch) {
            // A variant next to a peptide may have made the cut. If it has not, the plain peptide takes precedence.
            if (span.offset <= stretch.variant_offset + 1 && span.offset + span.length >= stretch.variant_offset) {
                span.has_variant = true;
                spans.push_back(span);
            }
        }
    }
}

std::size_t PeptideSpace::digest_share(std::size_t share, FixedMass lightest, FixedMass heaviest,
                                       const std::stop_token& stop,
                                       const std::function<void(std::span<const PeptideForm>)>& visit) const {
    const auto& proteins = database().proteins();
    std::vector<PeptideSpan> spans;
    std::vector<PeptideForm> forms;
    std::size_t ambiguous = 0;
    for (auto i = proteins.size() * share / shares; i < proteins.size() * (share + 1) / shares; ++i) {
        if (balance_.roles[i] == DecoyBalance::Role::surplus_decoy) {
            continue;
        }
        ambiguous += digest(database(), proteins[i], rules_.digestion, spans);
        add_variant_spans(i, spans);
        for (auto& span : spans) {
            throw_if_stopped(stop);
            span.needs_no_decoy = balance_.roles[i] != DecoyBalance::Role::bare_target && !span.has_variant;
            enumerator_.add_forms(span, lightest, heaviest, forms);
            if (forms.size() >= forms_per_visit) {
                visit(forms);
                forms.clear();
            }
        }
    }
    visit(forms);
    return ambiguous;
}

std::pair<std::size_t, std::size_t> PeptideSpace::buckets(MassRange range) const {
    const auto bucket_at = [this](double mass, double extra_buckets) {
        const double bucket = (mass - water_mass) / fixed_mass_unit / (1 << bucket_shift) + extra_buckets;
        return static_cast<std::size_t>(std::clamp(bucket, 0.0, static_cast<double>(counts_[0].size())));
    };
    return {bucket_at(range.lightest, 0), bucket_at(range.heaviest, 1)};
}

std::size_t PeptideSpace::count(MassRange range) const {
    const auto [first, last] = buckets(range);
    return counts_below_[last] - counts_below_[first];
}

void PeptideSpace::visit_forms(std::size_t share, MassRange range, const std::stop_token& stop,
                               const std::function<void(std::span<const PeptideForm>)>& visit) const {
    const auto [first, last] = buckets(range);
    const auto all = sums_of(rules_);
    const SumRange sums{std::max(all.lightest, static_cast<FixedMass>(first << bucket_shift)),
                        std::min(all.heaviest, static_cast<FixedMass>(last << bucket_shift) - 1)};
    digest_share(share, sums.lightest, sums.heaviest, stop, visit);
}

// Keeping both ends would shift the decoy's prefixes from the target's suffixes by the difference of two residues.
// For some pairs that is the gap between two ion series, and the decoy then matches the target's own peaks.
std::pair<int, int> PeptideSpace::reversed_part(const PeptideForm& form) const {
    const bool keep_first = keeps_first_residue_ || enumerator_.has_modified_terminus(form, true);
    const bool keep_last = keeps_last_residue_ || enumerator_.has_modified_terminus(form, false);
    return {keep_first ? 1 : 0, form.span.length - (keep_last ? 1 : 0)};
}

void PeptideSpace::reverse(const PeptideForm& form, FixedMass* masses) const {
    const auto [from, to] = reversed_part(form);
    // One at a time, since a vector of masses that were just stored one by one would have to wait for them.
    for (int low = from, high = to - 1; low < high; ++low, --high) {
        std::swap(masses[low], masses[high]);
    }
}

void PeptideSpace::prefetch(const PeptideForm& form) const {
    const char* const letters = &database().residues()[form.span.offset];
    hwy::Prefetch(letters);
    hwy::Prefetch(letters + form.span.length - 1);
}

} // namespace peptail
