#pragma once

#include "core/database/modified_forms.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace peptail {

/// Rounds each residue to whole cells, so that a peptide's prefix masses are integers. A score and its null model
/// that share a grid describe the very same random variable.
class MassGrid {
public:
    static MassGrid exact() { return MassGrid(fixed_mass_unit); }
    /// One cell per nucleon.
    static MassGrid nominal();
    /// Cells of about 2 mDa.
    static MassGrid fine();

    double unit() const { return unit_; } ///< Da per cell
    std::int32_t cells(FixedMass residue) const {
        return std::max(1, static_cast<std::int32_t>(residue * cells_per_fixed_mass_ + 0.5)); // NOLINT(*-roundings)
    }
    bool operator==(const MassGrid&) const = default;

private:
    explicit MassGrid(double unit) : unit_(unit), cells_per_fixed_mass_(fixed_mass_unit / unit) {}

    double unit_;
    double cells_per_fixed_mass_;
};

inline constexpr int block_lanes = 16;
using BlockScores = std::array<float, block_lanes>;

/// The prefix masses of 16 peptides, laid out so that a vector holds one cleavage site of each:
///
///              lane 0   lane 1  …
///     row 0    A        G
///     row 1    A+C      G+L
///     row 2    A+C+D    0         ← a shorter peptide is padded with 0
struct LadderBlock {
    std::vector<std::int32_t> prefixes;
    std::array<std::int32_t, block_lanes> totals{};  ///< All residues
    std::array<std::int32_t, block_lanes> lengths{}; ///< 0 for an unused lane

    int rows() const { return static_cast<int>(prefixes.size()) / block_lanes; }
    void clear();
    /// Puts a peptide into an unused lane.
    void set(int lane, std::span<const FixedMass> residues, const MassGrid& grid);
};

/// A block with this one peptide, in lane 0.
LadderBlock ladder_of(const Peptide& peptide, const MassGrid& grid);

} // namespace peptail
