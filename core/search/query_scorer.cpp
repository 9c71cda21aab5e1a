#include "core/search/query_scorer.h"

#include "core/search/tag_filter.h"
#include "core/settings/methods.h"

namespace peptail {

QueryScorer::QueryScorer(const SearchContext& context)
    : scorer_(make_scorer(context)), ladders_(context.index(), scorer_->grid()), screen_(context.index()),
      may_screen_(scorer_->grid() == MassGrid::fine() && !TagFilter::is_wanted(context.settings())) {}

std::optional<NullSample> QueryScorer::prepare_query(std::span<const Peak> peaks, const Query& query,
                                                     std::size_t& counted) {
    const auto& [precursor, ranges, coeluted, leads] = query;
    if (ranges.empty() || precursor.charge > highest_charge) {
        return std::nullopt;
    }
    scorer_->prepare(peaks, precursor);
    scored_.clear();
    if (!leads.empty()) {
        for (const auto range : leads) {
            ladders_.score(range, *scorer_, scored_);
        }
        counted += ranges[0].last - ranges[0].first;
    } else if (coeluted && may_screen_) {
        ladders_.score(screen_.shortlist(ranges[0], *scorer_->site_evidence()), *scorer_, scored_);
        counted += ranges[0].last - ranges[0].first;
    } else {
        for (const auto range : ranges) {
            ladders_.score(range, *scorer_, scored_);
        }
        counted += scored_.size();
    }
    if (scored_.empty()) {
        return std::nullopt;
    }
    return NullSample{*scorer_, ladders_, precursor, scored_, coeluted};
}

} // namespace peptail
