#include "core/statistics/saddlepoint/score_cumulants.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace peptail {
namespace {

float largest_evidence(std::span<const float> folded) {
    std::int32_t largest = 0; // The bits of floats without their signs order as their sizes do, and vectorise.
    for (const float value : folded) {
        largest = std::max(largest, std::bit_cast<std::int32_t>(std::abs(value)));
    }
    return std::bit_cast<float>(largest);
}

} // namespace

std::vector<Cumulant> dense_cumulants(const SiteEvidence& evidence, std::int32_t total, const ChainModel& model,
                                      std::optional<double> near_theta) {
    const auto folded = evidence.fold_dense(total);
    const auto partition = [&](const ThetaValues& thetas) {
        return dense_partition(folded, model, thetas, near_theta.has_value());
    };
    return near_theta ? sample_cumulants_near(*near_theta, largest_evidence(folded), partition)
                      : sample_cumulants(largest_evidence(folded), partition);
}

std::array<std::vector<Cumulant>, 2> paired_dense_cumulants(const SiteEvidence& evidence,
                                                            std::array<std::int32_t, 2> totals, const ChainModel& model,
                                                            double near_theta) {
    const auto folded = evidence.fold_dense(totals[0]);
    const std::vector first(folded.begin(), folded.end()); // The next fold may take its place.
    const auto second = evidence.fold_dense(totals[1]);
    const std::array near = {thetas_near(near_theta, largest_evidence(first)),
                             thetas_near(near_theta, largest_evidence(second))};
    ThetaValues thetas{};
    std::ranges::copy(near[1], std::ranges::copy(near[0], thetas.begin()).out);
    const auto z = paired_dense_partition(first, second, model, thetas);
    return {cumulants_near(near[0], std::span(z).first<theta_count / 2>()),
            cumulants_near(near[1], std::span(z).last<theta_count / 2>())};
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
