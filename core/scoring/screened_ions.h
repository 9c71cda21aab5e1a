#pragma once

#include "core/database/peptide_index.h"
#include "core/scoring/kernels/screen_kernel.h"
#include "core/scoring/ladder.h"

// Makes the blocks of a fragment index.
namespace peptail {

inline constexpr Candidate screened_block_size = 1U << ScreenedIons::candidate_bits;
/// Evidence is added in these steps.
inline constexpr float screening_step = 0.25F;

/// Gathers the prefixes or the suffixes of one block's candidates.
class IonIndexer {
public:
    /// One residue alone tells tryptic peptides apart too poorly.
    static constexpr int shortest = 2;
    /// A block has room for no more.
    static constexpr int most_residues = 16;

    IonIndexer(MassGrid grid, bool of_prefixes, int longest);

    /// `offset` is the candidate's place in its block.
    void add(Candidate offset, std::span<const FixedMass> residues) {
        const int count = std::min(longest_, static_cast<int>(residues.size()) - 1);
        // Copies, so that the ions written cannot be taken to change them
        const MassGrid grid = grid_;
        const std::int32_t scale = scale_;
        const std::ptrdiff_t direction = of_prefixes_ ? 1 : -1;
        const FixedMass* const terminus = of_prefixes_ ? &residues.front() : &residues.back();
        std::uint32_t* const ions = unsorted_.data();
        std::size_t size = size_;
        std::int32_t cells = grid.cells(*terminus) * scale;
        static_assert(shortest == 2);
        for (int length = shortest; length <= count; ++length) {
            cells += grid.cells(terminus[direction * (length - 1)]) * scale;
            ions[size] = (static_cast<std::uint32_t>(cells) << ScreenedIons::candidate_bits) + offset;
            size += cells < cell_count ? 1 : 0;
        }
        size_ = size;
    }
    /// Sorts what was added into `block`, and starts anew.
    void finish(ScreenedIons& block);

    /// Adds a probe for the ions of `first` to `last` cells, unless no block can have any.
    static void add_probe(const MassGrid& grid, std::int32_t first, std::int32_t last, float value,
                          std::vector<Probe>& probes);

private:
    static constexpr std::int32_t cell_count = 1 << (32 - ScreenedIons::candidate_bits); // 2,015 Da on the fine grid
    /// A nominal cell gets a bin to itself.
    static std::int32_t scale_of(const MassGrid& grid) {
        return grid == MassGrid::nominal() ? 1 << ScreenedIons::bin_shift : 1;
    }

    MassGrid grid_;
    std::int32_t scale_;
    bool of_prefixes_;
    int longest_;
    std::vector<std::uint32_t> unsorted_;
    std::size_t size_ = 0;
};

} // namespace peptail
