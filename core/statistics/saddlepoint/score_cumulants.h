#pragma once

#include "core/scoring/site_evidence.h"
#include "core/statistics/saddlepoint/cumulants.h"
#include "core/statistics/saddlepoint/random_chains.h"

#include <optional>

namespace peptail {

/// The cumulants of the score over all random peptides of `total` nominal cells. There are none if the model
/// has no peptide of that mass.
/// With `near_theta`, only as sample_cumulants_near() gives them, in half the time.
std::vector<Cumulant> dense_cumulants(const SiteEvidence& evidence, std::int32_t total, const ChainModel& model,
                                      std::optional<double> near_theta = {});

/// The same on a fine grid, where the evidence is zero almost everywhere and there is no cost per site, for the
/// peptides within ±`reach` cells of `total`. The reach should not pass the fragment tolerance at that mass.
std::vector<Cumulant> sparse_cumulants(const SiteEvidence& evidence, std::int32_t total, std::int32_t reach,
                                       const ChainTables& tables);

/// dense_cumulants() near a θ for two totals, in the time of one where vectors are wide.
std::array<std::vector<Cumulant>, 2> paired_dense_cumulants(const SiteEvidence& evidence,
                                                            std::array<std::int32_t, 2> totals, const ChainModel& model,
                                                            double near_theta);

} // namespace peptail
