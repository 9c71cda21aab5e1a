#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

// Sums run down the columns and never fuse a product, so every vector width gives the same bits.
namespace peptail {

/// One input of a layer that is not zero.
struct NetworkInput {
    std::uint32_t row = 0;
    float value = 1;
};

/// The width of every matrix is a multiple of this.
inline constexpr std::size_t network_block = 32;

/// Adds each input's value × its row of `matrix` to `sums`, which is as wide as the matrix.
void add_weighted_rows(std::span<const NetworkInput> inputs, const float* matrix, std::span<float> sums);

/// Lists the units whose sums are positive, and returns their number. `fired` has room for all and a block more.
std::size_t list_fired(std::span<const float> sums, NetworkInput* fired);

/// Adds each input's value × `slopes` to its row of `matrix`.
void add_outer_product(std::span<const NetworkInput> inputs, std::span<const float> slopes, float* matrix);

} // namespace peptail
