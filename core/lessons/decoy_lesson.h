#pragma once

#include "core/inspection/teaching_tails.h"
#include "core/results/result.h"
#include "core/statistics/fdr.h"

namespace peptail {

/// Every spectrum's best hit, as the search ranked them for their q-values.
struct RankedRun {
    std::vector<RankedHit> hits; ///< The best first
    bool rescored = false;       ///< A score is then log-odds, and otherwise −ln E
    bool has_decoys = false;
};

RankedRun ranked_run(const SearchResult& result);

struct CutoffExperiment {
    Histogram target_scores;
    Histogram decoy_scores;
    Curve estimates; ///< (decoys + 1) / targets, by the targets above a cut-off
    Curve q_values;
    double score = 0; ///< This and the rest are at the cut-off
    std::size_t targets = 0;
    std::size_t decoys = 0;
    double estimate = 1;
    double q_value = 1;
};

/// With the cut-off under this share of the best hits. Throws std::runtime_error if the run has no decoys.
CutoffExperiment try_cutoff(const RankedRun& run, double share);

} // namespace peptail
