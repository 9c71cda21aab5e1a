#pragma once

#include "core/scoring/site_evidence.h"
#include "core/statistics/saddlepoint/random_chains.h"

#include <cstdint>
#include <vector>

namespace peptail {

/// A fold on the fine grid, laid out for linked_partition(): one row for each cell that has evidence, and the likely
/// steps between rows. A chain that enters a ladder of windows near their middles stays near them, which only a pass
/// that follows it from cell to cell can know.
///
/// The peptides differ in mass by up to ±`reach`. The sites before `first_of_suffix` are placed by their prefix and
/// the others by their suffix, so the narrow windows near both termini are exact. The one step that crosses between
/// the two parts takes up the difference.
struct LinkedSites {
    /// Rows of equal evidence.
    struct Piece {
        std::int32_t rows = 0;
        float evidence = 0;
    };
    /// One of ChainTables::likely_steps, from each of `rows` rows to as many.
    struct Link {
        std::int32_t from_row = 0;
        std::int32_t to_row = 0;
        std::int32_t rows = 0;
        float chance = 0;
    };
    /// Pieces that touch. All other steps join whole sites.
    struct Site {
        std::int32_t first_row = 0;
        std::int32_t rows = 0;
        std::int32_t far_bin = 0; ///< Of its middle
        std::int32_t pieces_end = 0;
        std::int32_t links_end = 0;  ///< Of the links that lead to it
        std::int32_t oldest_row = 0; ///< No link to it or to a later site starts before this
        float opening = 0;           ///< For each row, the chance of reaching it from the N terminus
        float closing = 0;           ///< The chance per cell of reaching the C terminus from it
        /// Near a terminus, chains have few masses, and each row has a chance of its own.
        bool opens_by_row = false;
        bool closes_by_row = false;
    };
    /// A copy of a site's rows, each spread over ±`reach`, for the links that cross.
    struct Spread {
        std::int32_t from_row = 0;
        std::int32_t to_row = 0;
        std::int32_t rows = 0; ///< Of the site
    };

    std::vector<Site> sites;
    std::vector<Piece> pieces;
    std::vector<Link> links;
    std::vector<Spread> spreads;
    std::vector<float> opening; ///< By row, for the sites that have it so
    std::vector<float> closing;
    std::size_t first_of_suffix = 0;
    std::int32_t cells_per_row = 1; ///< More than 1 where all windows are wide
    std::int32_t reach = 0;         ///< In rows
    double whole = 0;               ///< The chance per cell of the peptides' mass, which is Z(0)
};

/// Lays out the fold for the peptides within ±`reach` cells of `total`.
void link_sites(const SiteEvidence& evidence, std::int32_t total, std::int32_t reach, const ChainTables& tables,
                LinkedSites& linked);

/// Lays out the fold at `total` for chains of any mass that start at one terminus, from which their cells then count.
/// Nothing closes them.
void link_open_sites(const SiteEvidence& evidence, std::int32_t total, bool from_n_terminus, const ChainTables& tables,
                     LinkedSites& linked);

} // namespace peptail
