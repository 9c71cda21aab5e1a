#include "core/statistics/saddlepoint/score_cumulants.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace peptail {

std::vector<Cumulant> dense_cumulants(const SiteEvidence& evidence, std::int32_t total, const ChainModel& model,
                                      std::optional<double> near_theta) {
    const auto folded = evidence.fold_dense(total);
    std::int32_t largest = 0; // The bits of floats without their signs order as their sizes do, and vectorise.
    for (const float value : folded) {
        largest = std::max(largest, std::bit_cast<std::int32_t>(std::abs(value)));
    }
    const auto partition = [&](const ThetaValues& thetas) {
        return dense_partition(folded, model, thetas, near_theta.has_value());
    };
    return near_theta ? sample_cumulants_near(*near_theta, std::bit_cast<float>(largest), partition)
                      : sample_cumulants(std::bit_cast<float>(largest), partition);
}

std::vector<Cumulant> sparse_cumulants(const SiteEvidence& evidence, std::int32_t total, std::int32_t reach,
                                       const ChainTables& tables) {
    thread_local LinkedSites own;
    auto& linked = own;
    link_sites(evidence, total, reach, tables, linked);
    float highest = 0;
    for (const auto& piece : linked.pieces) {
        highest = std::max(highest, std::abs(piece.evidence));
    }
    return sample_cumulants(highest, [&](const ThetaValues& thetas) {
        auto z = linked_partition(linked, tables, thetas);
        for (double& one : z) {
            one += linked.whole;
        }
        return z;
    });
}

} // namespace peptail
