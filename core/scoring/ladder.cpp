#include "core/scoring/ladder.h"

#include "core/chemistry/masses.h"

namespace peptail {

MassGrid MassGrid::nominal() {
    return MassGrid(nominal_spacing);
}

MassGrid MassGrid::fine() {
    // Of the units near 2 mDa, this one rounds the common residues least: by 0.15 mDa, root mean square.
    return MassGrid(0.0019215315);
}

void LadderBlock::clear() {
    prefixes.clear();
    totals.fill(0);
    lengths.fill(0);
}

void LadderBlock::set(int lane, std::span<const FixedMass> residues, const MassGrid& grid) {
    const auto sites = residues.size() - 1;
    if (prefixes.size() < sites * block_lanes) {
        prefixes.resize(sites * block_lanes);
    }
    std::int32_t sum = 0;
    for (std::size_t row = 0; row < sites; ++row) {
        sum += grid.cells(residues[row]);
        prefixes[row * block_lanes + lane] = sum;
    }
    totals[lane] = sum + grid.cells(residues.back());
    lengths[lane] = static_cast<std::int32_t>(residues.size());
}

LadderBlock ladder_of(const Peptide& peptide, const MassGrid& grid) {
    const auto masses = residue_masses(peptide);
    std::vector<FixedMass> residues(masses.size());
    std::ranges::transform(masses, residues.begin(), to_fixed_mass);
    LadderBlock block;
    block.set(0, residues, grid);
    return block;
}

} // namespace peptail
