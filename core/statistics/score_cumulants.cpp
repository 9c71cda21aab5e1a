#include "core/statistics/score_cumulants.h"

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

/// A window that a smaller share of the random peptides reaches is left out.
constexpr double rarest_site = 1e-6;

/// The chance per cell from `first` to `last`, or within ±`reach` of their middle if that is wider.
double mean_chance(const MassChances& chances, std::int32_t first, std::int32_t last, std::int32_t reach) {
    const std::int32_t margin = std::max(0, reach - (last - first) / 2);
    return chances.between(first - margin, last + margin) / (last - first + 1 + 2 * margin);
}

} // namespace

std::vector<Cumulant> dense_cumulants(const SiteEvidence& evidence, std::int32_t total, const ChainModel& model) {
    thread_local std::vector<double> folded;
    evidence.fold_dense(total, folded);
    const auto [lowest, highest] = std::ranges::minmax(folded);
    return sample_cumulants(std::max(highest, -lowest),
                            [&](const auto& thetas) { return dense_partition(folded, model, thetas); });
}

std::vector<Cumulant> sparse_cumulants(const SiteEvidence& evidence, std::int32_t total, std::int32_t reach,
                                       const ChainTables& tables) {
    thread_local std::vector<EvidenceWindow> folded;
    evidence.fold_sparse(total, folded);
    const double whole = mean_chance(tables.whole, total, total, reach);
    SparseSites sites;
    double highest = 0;
    for (const auto& window : folded) {
        // A window is fixed to its nearer terminus. Its distance from the other varies with the peptide's mass.
        const bool near_start = window.first < total / 2;
        const std::int32_t width = window.last - window.first + 1;
        const double opening = width * mean_chance(tables.opening, window.first, window.last, near_start ? 0 : reach);
        const double closing =
            mean_chance(tables.closing, total - window.last, total - window.first, near_start ? reach : 0);
        if (opening * closing > rarest_site * whole) {
            sites.first.push_back(window.first);
            sites.width.push_back(width);
            sites.evidence.push_back(window.value);
            sites.opening.push_back(opening);
            sites.closing.push_back(closing);
            highest = std::max<double>(highest, window.value);
        }
    }
    return sample_cumulants(highest, [&](const ThetaValues& thetas) {
        auto z = sparse_partition(sites, tables.inner, thetas);
        for (double& one : z) {
            one += whole;
        }
        return z;
    });
}

} // namespace peptail
