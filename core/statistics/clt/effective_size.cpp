#include "core/statistics/clt/effective_size.h"

#include <numeric>

namespace peptail {

void EffectiveSize::add(const PeptideSpan& span, bool scored, std::uint32_t occurrences) {
    if (span.canonical()) {
        ++canonical_[span.missed_cleavages];
        return;
    }
    all_occurrences_ += occurrences;
    if (scored) {
        ++non_canonical_[span.missed_cleavages];
        ++scored_distinct_;
        scored_occurrences_ += occurrences;
    }
}

double EffectiveSize::of(const PeptideSpan& span, SizeRule rule) const {
    const auto up_to_k = [&](const auto& counts) {
        return std::accumulate(counts.begin(), counts.begin() + span.missed_cleavages + 1, 0.0);
    };
    if (span.canonical()) {
        return up_to_k(canonical_);
    }
    // L_n(k) cancels in Eq. 24, which then differs from Eq. 25 only in its denominator.
    return up_to_k(canonical_) + up_to_k(non_canonical_) * all_occurrences_ /
                                     (rule == SizeRule::eq24 ? scored_occurrences_ : scored_distinct_);
}

} // namespace peptail
