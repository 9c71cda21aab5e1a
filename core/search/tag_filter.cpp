#include "core/search/tag_filter.h"

namespace peptail {

bool TagFilter::is_wanted(const SearchSettings& settings) {
    return settings.index.digestion.specificity == Specificity::nntc || settings.database_size != SizeRule::candidates;
}

TagFilter::TagFilter(const PeptideIndex& index, const SearchSettings& settings, MassGrid grid) {
    if (settings.index.digestion.specificity == Specificity::nntc) {
        tags_.emplace(index.amino_acid_masses(), settings.fragment_tolerance, settings.rscore);
        if (grid != MassGrid::exact()) {
            ladders_.emplace(index, MassGrid::exact());
        }
    }
}

std::span<const ScoredCandidate> TagFilter::admit(std::span<const Peak> peaks, const Query& query,
                                                  const NullSample& sample, EffectiveSize* size) {
    std::vector<ScoredCandidate> verdicts;
    if (tags_) {
        tags_->prepare(peaks, sample.precursor);
        for (const auto range : query.ranges) {
            (ladders_ ? *ladders_ : sample.ladders)
                .measure(range, [this](const auto& block, auto& passed) { tags_->passes(block, passed); }, verdicts);
        }
    }
    const auto& index = sample.ladders.index();
    const Candidate first = sample.candidates.front().candidate;
    const auto occurrences = index.occurrences({first, sample.candidates.back().candidate + 1});
    admitted_.clear();
    for (std::size_t i = 0; i < sample.candidates.size(); ++i) {
        const auto& one = sample.candidates[i];
        const auto& span = index.span(one.candidate);
        const bool passes = !tags_ || span.canonical() || verdicts[i].score > 0;
        if (size != nullptr) {
            size->add(span, passes, occurrences[one.candidate - first]);
        }
        if (passes) {
            admitted_.push_back(one);
        }
    }
    return admitted_;
}

} // namespace peptail
