#pragma once

#include "core/scoring/kernels/score_kernels.h"
#include "core/scoring/scorer.h"
#include "core/spectra/tolerance.h"

#include <algorithm>
#include <span>
#include <vector>

// For the scores that are no plain sum over ions, and so go through a peptide's ions one by one.
namespace peptail {

/// The precursor's main series at every fragment charge. With the defaults, a bin is the m/z itself.
std::vector<IonBinning> main_ions(const Precursor& precursor, double width = 1, double offset = 0);

/// Calls `visit(kind, unrounded bin)` for each ion of the peptide in one lane.
template <class Visit>
void for_each_ion(const LadderBlock& block, int lane, std::span<const IonBinning> ions, Visit visit) {
    for (const auto& ion : ions) {
        for (int row = 0; row < block.lengths[lane] - 1; ++row) {
            const std::int32_t prefix = block.prefixes[row * block_lanes + lane];
            visit(ion, (ion.on_prefix ? prefix : block.totals[lane] - prefix) * ion.scale + ion.shift);
        }
    }
}

/// Finds the peaks within the tolerance of an m/z, in constant time.
class PeakFinder {
public:
    explicit PeakFinder(Tolerance tolerance) : tolerance_(tolerance) {}

    void reset(std::vector<Peak> peaks);
    const std::vector<Peak>& peaks() const { return peaks_; }

    /// Calls `visit` with each one's index in peaks().
    template <class Visit>
    void near(double mz, Visit visit) const {
        const double reach = tolerance_.at(mz);
        const auto slot = std::min(static_cast<std::size_t>(std::max(0.0, mz - reach)), first_from_.size() - 1);
        for (std::size_t i = first_from_[slot]; i < peaks_.size() && peaks_[i].mz <= mz + reach; ++i) {
            if (peaks_[i].mz >= mz - reach) {
                visit(i);
            }
        }
    }

private:
    Tolerance tolerance_;
    std::vector<Peak> peaks_;
    std::vector<std::uint32_t> first_from_{0}; ///< For each whole m/z, the first peak at or above it
};

} // namespace peptail
