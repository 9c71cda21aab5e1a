#pragma once

#include "core/scoring/terminal_tags.h"
#include "core/search/query.h"

#include <optional>

namespace peptail {

/// What RAId_DbS puts between scoring and reporting: it stops non-canonical peptides without a tag, and counts the
/// effective size of the database. Each thread needs its own.
class TagFilter {
public:
    /// Whether the settings ask for either.
    static bool is_wanted(const SearchSettings& settings);

    /// `grid` is that of the scorer's ladders.
    TagFilter(const PeptideIndex& index, const SearchSettings& settings, MassGrid grid);

    /// The sample's candidates that may be reported. It counts them in `size`, if there is one.
    std::span<const ScoredCandidate> admit(std::span<const Peak> peaks, const Query& query, const NullSample& sample,
                                           EffectiveSize* size);

private:
    std::optional<TerminalTags> tags_;
    std::optional<CandidateLadders> ladders_; ///< Only if the scorer's own are not on the exact grid
    std::vector<ScoredCandidate> admitted_;
};

} // namespace peptail
