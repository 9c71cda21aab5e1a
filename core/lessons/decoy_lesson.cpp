#include "core/lessons/decoy_lesson.h"

#include "core/lessons/lesson_support.h"
#include "core/support/messages.h"

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

/// Targets and decoys get the same bins.
Histogram scores_of(std::span<const RankedHit> hits, bool decoys) {
    constexpr std::size_t bins = 50;
    const double lowest = -hits.back().sort_key;
    Histogram histogram{.origin = lowest,
                        .width = std::max(-hits.front().sort_key - lowest, 1.0) / bins,
                        .counts = std::vector<std::uint32_t>(bins)};
    for (const auto& hit : hits) {
        if (hit.decoy == decoys) {
            const auto bin = static_cast<std::size_t>((-hit.sort_key - lowest) / histogram.width);
            ++histogram.counts[std::min(bin, bins - 1)];
            ++histogram.total;
        }
    }
    return histogram;
}

} // namespace

RankedRun ranked_run(const SearchResult& result) {
    constexpr double best_key = -700; // An E-value may have underflowed to 0.
    std::vector<const Hit*> best;
    best.reserve(result.spectra.size());
    for (const auto& spectrum : result.spectra) {
        best.push_back(&spectrum.best());
    }
    RankedRun run{.rescored = std::ranges::all_of(best, [](const Hit* hit) { return hit->discriminant.has_value(); }),
                  .has_decoys = result.has_decoys};
    for (const Ranking ranking(best); const Hit* hit : best) {
        run.hits.push_back({std::max(ranking(*hit), best_key), hit->decoy});
    }
    std::ranges::stable_sort(run.hits, {}, &RankedHit::sort_key);
    return run;
}

CutoffExperiment try_cutoff(const RankedRun& run, double share) {
    const auto& hits = run.hits;
    require(run.has_decoys && !hits.empty(), Message::tr("This search has no decoys. Learn from the example instead."));
    const auto wanted = static_cast<std::size_t>(std::lround(share * static_cast<double>(hits.size())));
    const double cutoff = hits[std::clamp<std::size_t>(wanted, 1, hits.size()) - 1].sort_key;
    const auto q_values = competition_q_values(hits);
    CutoffExperiment experiment{
        .target_scores = scores_of(hits, false), .decoy_scores = scores_of(hits, true), .score = -cutoff};
    std::size_t decoys = 0;
    for (std::size_t i = 0; i < hits.size(); ++i) {
        decoys += hits[i].decoy ? 1 : 0;
        if (i + 1 < hits.size() && hits[i + 1].sort_key == hits[i].sort_key) {
            continue; // No cut-off falls between ties.
        }
        const std::size_t targets = i + 1 - decoys;
        const double estimate = targets > decoys ? static_cast<double>(decoys + 1) / static_cast<double>(targets) : 1;
        experiment.estimates.add(static_cast<double>(targets), estimate);
        experiment.q_values.add(static_cast<double>(targets), q_values[i]);
        if (hits[i].sort_key == cutoff) {
            experiment.targets = targets;
            experiment.decoys = decoys;
            experiment.estimate = estimate;
            experiment.q_value = q_values[i];
        }
    }
    return experiment;
}

} // namespace peptail
