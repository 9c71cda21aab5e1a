#include "core/statistics/fdr.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace peptail {
namespace {

/// `false_hits(sort_key, decoys)` estimates the false targets at or under a threshold.
template <class Estimate>
std::vector<double> q_values(std::span<const RankedHit> hits, Estimate false_hits) {
    std::vector<std::size_t> order(hits.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::size_t i) { return hits[i].sort_key; });

    auto decoys = static_cast<std::size_t>(std::ranges::count_if(hits, &RankedHit::decoy));
    std::vector<double> result(hits.size());
    double lowest = 1;
    for (std::size_t seen = hits.size(); seen > 0; --seen) {
        const auto& hit = hits[order[seen - 1]];
        const bool is_last_of_ties = seen == hits.size() || hits[order[seen]].sort_key != hit.sort_key;
        if (is_last_of_ties && seen > decoys) {
            lowest = std::min(lowest, false_hits(hit.sort_key, decoys) / static_cast<double>(seen - decoys));
        }
        result[order[seen - 1]] = lowest;
        decoys -= hit.decoy ? 1 : 0;
    }
    return result;
}

std::vector<RankedHit> ranked_by_e_value(std::span<const Competitor> hits) {
    std::vector<RankedHit> ranked;
    ranked.reserve(hits.size());
    for (const auto& hit : hits) {
        ranked.push_back({hit.e_value, hit.decoy});
    }
    return ranked;
}

} // namespace

std::vector<double> competition_q_values(std::span<const RankedHit> best_hits) {
    return q_values(best_hits, [](double, std::size_t decoys) { return static_cast<double>(decoys + 1); });
}

std::vector<double> small_sample_q_values(std::span<const RankedHit> best_hits,
                                          std::span<const double> error_probabilities) {
    std::map<double, double> expected_false; // Among the targets at or under each key
    for (std::size_t i = 0; i < best_hits.size(); ++i) {
        expected_false[best_hits[i].sort_key] += best_hits[i].decoy ? 0 : error_probabilities[i];
    }
    for (double sum = 0; auto& entry : expected_false) {
        entry.second = sum += entry.second;
    }
    return q_values(best_hits, [&](double sort_key, std::size_t decoys) {
        return static_cast<double>(decoys) + std::min(expected_false.at(sort_key), 1.0);
    });
}

std::vector<double> target_decoy_q_values(std::span<const Competitor> best_hits) {
    return competition_q_values(ranked_by_e_value(best_hits));
}

double database_p_value(double e_value) {
    return -std::expm1(-e_value);
}

std::vector<double> soric_q_values(std::span<const Competitor> best_hits, std::size_t spectra, double target_share) {
    return q_values(ranked_by_e_value(best_hits), [=](double e_value, std::size_t) {
        return database_p_value(e_value) * static_cast<double>(spectra) * target_share;
    });
}

} // namespace peptail
