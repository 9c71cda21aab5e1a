#pragma once

#include "core/statistics/saddlepoint/linked_sites.h"
#include "core/statistics/saddlepoint/random_chains.h"

#include <array>
#include <cstdint>
#include <span>

// The inner loops of the saddlepoint null, each compiled for several instruction sets and chosen at run time.
// They give Z(θ) = Σ over peptides of one mass of P(peptide) × exp(θ × score), with one θ in each vector lane, to
// about five digits. No |θ f| may pass 40.
namespace peptail {

inline constexpr std::size_t theta_count = 16;
using ThetaValues = std::array<double, theta_count>;

/// to[m] += Σ probability × from[m − cells], for `first` ≤ m < `last`.
void add_steps(const float* from, std::span<const ChainStep> steps, std::int32_t first, std::int32_t last, float* to);

/// Exact, by a forward pass over every prefix mass m: Z_m = exp(θ f(m)) Σ p_a Z_(m − m_a).
/// `evidence` is f, and its size is the peptide's mass in cells. With `half`, it takes only the first half of `thetas`.
ThetaValues dense_partition(std::span<const float> evidence, const ChainModel& model, const ThetaValues& thetas,
                            bool half = false);

/// Two such passes at once, of `first` with the first half of `thetas` and of `second` with the other.
ThetaValues paired_dense_partition(std::span<const float> first, std::span<const float> second, const ChainModel& model,
                                   const ThetaValues& thetas);

/// A window where f ≠ 0.
struct SparseSite {
    std::int32_t first = 0;
    std::int32_t width = 0;
    float cells = 0; ///< What its width counts for
    float evidence = 0;
    float opening = 0; ///< The chance per cell of reaching it from the N terminus
    float closing = 0; ///< The same from it to the C terminus
};

/// No search uses it; the first release had it.
/// Z(θ) − Z(0) = Σ A_j closing_j, with A_j = (exp(θ f_j) − 1) cells_j (opening_j + Σ_(i<j) A_i U_ij), for disjoint
/// windows in ascending order. U_ij is the chance per cell that a chain spans the distance between the two: over a
/// box as wide as the wider window if they are near, and else from the coarse table.
ThetaValues sparse_partition(std::span<const SparseSite> sites, const ChainTables& tables, const ThetaValues& thetas);

/// Z(θ) − Z(0) by the same sum, with a term A for each row. It is far closer than sparse_partition() in the far tail,
/// where chains run along a ladder of windows.
ThetaValues linked_partition(const LinkedSites& linked, const ChainTables& tables, const ThetaValues& thetas);

/// The terms A of linked_partition(), summed over the rows of each site.
std::vector<ThetaValues> linked_terms(const LinkedSites& linked, const ChainTables& tables, const ThetaValues& thetas);

} // namespace peptail
