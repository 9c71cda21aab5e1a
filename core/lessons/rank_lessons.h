#pragma once

#include "core/lessons/lessons.h"

// The default score and its null model, whichever method the search used.
namespace peptail {

struct RankMaterial {
    RankModel model;
    double score = 0;                 ///< Of the spectrum's best hit
    HitStatistics statistics;         ///< Under the saddlepoint null
    std::vector<float> random_scores; ///< In random order
};

RankMaterial gather_rank_material(ResultInspector& inspector, std::size_t spectrum, const LessonMaterial& material);

struct RankScoreExperiment {
    Peptide peptide;
    std::vector<double> evidence; ///< At each cleavage site, from the N terminus on
    double score = 0;
};
/// Scores the best hit after `swaps` random exchanges of residues, on the strongest peaks alone.
RankScoreExperiment try_rank_score(const LessonMaterial& material, const RankModel& model, int swaps,
                                   std::size_t peaks_kept);

struct RankNullExperiment {
    Curve counted; ///< The share of the random peptides that reach each score
    Curve computed;
    std::size_t drawn = 0;
    std::size_t as_good = 0; ///< Those that reach the hit's score
    double best_drawn = 0;
    double p_value = 1; ///< Of the hit, as computed
};
RankNullExperiment try_rank_null(const RankMaterial& material, std::size_t peptides);

} // namespace peptail
