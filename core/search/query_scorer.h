#pragma once

#include "core/scoring/fragment_screen.h"
#include "core/search/query.h"
#include "core/settings/search_context.h"
#include "core/statistics/null_model.h"

#include <memory>
#include <optional>

namespace peptail {

/// Scores a query's candidates against a spectrum. Each thread needs its own.
class QueryScorer {
public:
    explicit QueryScorer(const SearchContext& context);

    MassGrid grid() const { return scorer_->grid(); }
    CandidateLadders& ladders() { return ladders_; }
    /// For scoring in another way. It ends the last sample.
    const Scorer& prepare(std::span<const Peak> peaks, const Precursor& precursor) {
        scorer_->prepare(peaks, precursor);
        return *scorer_;
    }
    bool screens() const { return may_screen_; }
    /// Scores all the candidates, or of a co-eluted query's many only those with the best prescores, and adds the
    /// number of all to `counted`. Empty if there are none. The sample lasts until the next call.
    std::optional<NullSample> prepare_query(std::span<const Peak> peaks, const Query& query, std::size_t& counted);

private:
    std::unique_ptr<Scorer> scorer_;
    CandidateLadders ladders_;
    FragmentScreen screen_;
    bool may_screen_;
    std::vector<ScoredCandidate> scored_;
};

} // namespace peptail
