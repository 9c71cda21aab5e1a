#include "core/lessons/rank_lessons.h"

#include "core/lessons/lesson_support.h"
#include "core/scoring/rank_score.h"
#include "core/spectra/peak_filters.h"
#include "core/support/messages.h"

#include <algorithm>
#include <cmath>

namespace peptail {

RankMaterial gather_rank_material(ResultInspector& inspector, std::size_t spectrum, const LessonMaterial& material) {
    RankMaterial gathered{.model = inspector.file().outline().rank_model};
    gathered.score = try_rank_score(material, gathered.model, 0, material.peaks.size()).score;
    if (inspector.own_method() == Method{"rank", "saddlepoint"}) {
        gathered.statistics = material.statistics;
        gathered.random_scores = material.random_scores;
    } else {
        Hit hit = material.hits[0];
        hit.score = gathered.score;
        const auto explained = [&](const char* null_model) {
            return inspector.explain(spectrum, {"rank", null_model}, {&hit, 1}, 0).value_or(HitStatistics());
        };
        gathered.statistics = explained("saddlepoint");
        gathered.random_scores = explained("evd").random_scores;
    }
    Random(1).shuffle(gathered.random_scores.data(), static_cast<std::uint32_t>(gathered.random_scores.size()));
    return gathered;
}

RankScoreExperiment try_rank_score(const LessonMaterial& material, const RankModel& model, int swaps,
                                   std::size_t peaks_kept) {
    RankScoreExperiment experiment{with_swaps(material.hits[0].peptide, swaps)};
    RankScorer scorer(model, material.tolerance);
    scorer.prepare(keep_strongest(material.peaks, peaks_kept), material.precursor);
    experiment.score = score_peptide(scorer, experiment.peptide);
    const auto whole = ladder_of(experiment.peptide, scorer.grid());
    auto one_site = whole;
    one_site.lengths[0] = 2;
    for (int site = 0; site + 1 < whole.lengths[0]; ++site) {
        one_site.prefixes.assign(block_lanes, 0);
        one_site.prefixes[0] = whole.prefixes[site * block_lanes];
        BlockScores scores{};
        scorer.score(one_site, scores);
        experiment.evidence.push_back(scores[0]);
    }
    return experiment;
}

RankNullExperiment try_rank_null(const RankMaterial& material, std::size_t peptides) {
    const auto& statistics = material.statistics;
    require(statistics.ln_p && !material.random_scores.empty(),
            Message::tr("This spectrum has no candidates to learn from."));
    auto scores = material.random_scores;
    scores.resize(std::clamp<std::size_t>(peptides, 1, scores.size()));
    std::ranges::sort(scores);
    RankNullExperiment experiment{
        .drawn = scores.size(), .best_drawn = scores.back(), .p_value = std::exp(*statistics.ln_p)};
    const auto reaching = [&](double score) {
        return static_cast<std::size_t>(scores.end() - std::ranges::lower_bound(scores, static_cast<float>(score)));
    };
    experiment.as_good = reaching(material.score);
    // A point for each fifth fewer peptides is enough on a logarithmic axis.
    for (auto rank = scores.size(); rank > 0; rank = rank * 4 / 5) {
        const double score = scores[scores.size() - rank];
        experiment.counted.add(score, static_cast<double>(reaching(score)) / static_cast<double>(scores.size()));
    }
    for (std::size_t i = 0; i < statistics.ln_tail.x.size(); ++i) {
        experiment.computed.add(statistics.ln_tail.x[i], std::exp(statistics.ln_tail.y[i]));
    }
    return experiment;
}

} // namespace peptail
