#pragma once

#include "core/scoring/shift_screen.h"
#include "core/search/finalists.h"
#include "core/search/query_scorer.h"
#include "core/statistics/saddlepoint/shift_null.h"

namespace peptail {

/// One precursor of an open search, at one isotope error.
struct ShiftQuery {
    Precursor precursor;
    int isotope_error = 0;
    ShiftProbes probes;
};

/// Gives each of them its shortlist. Runs in parallel. Throws Cancelled.
void screen_queries(const PeptideIndex& index, const SearchSettings& settings,
                    std::span<std::vector<ShiftQuery>> queries, const std::stop_token& stop = {});

/// The part of an open search that tries peptides with a mass shift. Each thread needs its own.
class ShiftSearcher {
public:
    /// `scorer` must outlive it.
    ShiftSearcher(const SearchContext& context, QueryScorer& scorer);

    /// Adds the precursor's queries, which are yet to be screened.
    void add_queries(std::span<const Peak> peaks, const Precursor& precursor, std::vector<ShiftQuery>& queries);
    /// Scores the shortlists of one precursor's queries at every site, and adds the best sequences to the finalists.
    void score(std::span<const Peak> peaks, std::span<const ShiftQuery> queries, Finalists& finalists);
    /// Shows `visit` the null model of a shifted hit. False if it has no candidate.
    bool visit_null(std::span<const Peak> peaks, const Precursor& precursor, int isotope_error,
                    const std::function<void(const NullSample&, const NullModel&)>& visit);

private:
    /// Aims the null model, and returns the masses of the candidates.
    MassRange aim(const Precursor& precursor, int isotope_error);
    double shifted_mass(const Precursor& precursor, int isotope_error) const;
    /// Each candidate that does best at some site, with the P-value of all its sites together.
    void add_contenders(const ShiftQuery& query, const Scorer& scorer, std::vector<Finalists::Contender>& contenders,
                        double& trials);

    const SearchSettings& settings_;
    const PeptideIndex& index_;
    QueryScorer& scorer_;
    ShiftNull null_;
    std::vector<float> site_scores_;
};

} // namespace peptail
