#pragma once

#include "core/statistics/random_chains.h"

#include <array>
#include <cstdint>
#include <span>

// The inner loops of the saddlepoint null, each compiled for several instruction sets and chosen at run time.
// They give Z(θ) = Σ over peptides of one mass of P(peptide) × exp(θ × score), with one θ in each vector lane.
namespace peptail {

inline constexpr std::size_t theta_count = 16;
using ThetaValues = std::array<double, theta_count>;

/// to[m] += Σ probability × from[m − cells], for `first` ≤ m < `last`.
void add_steps(const float* from, std::span<const ChainStep> steps, std::int32_t first, std::int32_t last, float* to);

/// Exact, by a forward pass over every prefix mass m: Z_m = exp(θ f(m)) Σ p_a Z_(m − m_a).
/// `evidence` is f, and its size is the peptide's mass in cells.
ThetaValues dense_partition(std::span<const double> evidence, const ChainModel& model, const ThetaValues& thetas);

/// The disjoint windows where f ≠ 0, in ascending order, with the chances of reaching each from the two termini.
struct SparseSites {
    std::vector<std::int32_t> first;
    std::vector<std::int32_t> width;
    std::vector<double> evidence;
    std::vector<double> opening;
    std::vector<double> closing;
};

/// Z(θ) − Z(0) = Σ A_j closing_j, with A_j = (exp(θ f_j) − 1)(opening_j + Σ_(i<j) A_i U_ij). U_ij is the chance
/// that a chain with a site in window i has another in window j: the inner chance over a box as wide as the wider
/// window and centred on their distance, times width_j over that width.
ThetaValues sparse_partition(const SparseSites& sites, const MassChances& inner, const ThetaValues& thetas);

} // namespace peptail
