#pragma once

#include "core/inspection/result_tables.h"

#include <array>
#include <optional>
#include <vector>

namespace peptail {

/// How one run did. All but `searched` are of the spectra whose best hit is accepted and not rejected by the user.
struct RunSummary {
    std::size_t searched = 0;
    std::size_t accepted = 0;
    std::size_t peptides = 0;
    std::optional<double> median_error_ppm; ///< Of the precursors
    std::optional<double> error_spread_ppm; ///< The median distance from that
    std::array<std::size_t, 4> charges{};   ///< 1, 2, 3, and 4 or more
    std::size_t with_missed_cleavage = 0;
};

/// One for each of the result's runs.
std::vector<RunSummary> summarise_runs(const ResultTables& tables, double fdr);

} // namespace peptail
