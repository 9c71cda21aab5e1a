#pragma once

#include "core/chemistry/fragments.h"
#include "core/scoring/ladder.h"

#include <span>

// The inner loops of the scores, each compiled for several instruction sets and chosen at run time.
// An index outside a table reads its nearest end.
namespace peptail {

/// For each lane, the sum of `folded` over its prefixes, all of which it must hold. folded[0] must be 0.
void sum_sites(const LadderBlock& block, std::span<const float> folded, BlockScores& sums);

/// Takes a prefix or suffix of m cells to the bin ⌊m × scale + shift⌋ of its ion on the m/z axis.
struct IonBinning {
    bool on_prefix = true;
    double scale = 1;
    double shift = 0;
};

/// The binning of one kind of ion, from the exact grid to the bin ⌊(m/z) / width + offset⌋.
IonBinning ion_binning(IonSeries series, int charge, double width, double offset = 0);

/// For each lane, the sum of the table over the bins of all its ions.
void sum_ions(const LadderBlock& block, std::span<const IonBinning> ions, std::span<const float> table,
              BlockScores& sums);

/// The same, counting a bin once however many kinds of ion fall into it.
void sum_distinct_ions(const LadderBlock& block, std::span<const IonBinning> ions, std::span<const float> table,
                       BlockScores& sums);

} // namespace peptail
