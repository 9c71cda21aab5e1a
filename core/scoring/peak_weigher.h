#pragma once

#include "core/scoring/rank_odds.h"

#include <array>

namespace peptail {

/// A PeakReading with its RankOdds::evidence() in place of its features.
struct WeighedReading {
    std::int32_t first = 0;
    std::int32_t last = 0;
    float value = 0;
    std::uint8_t peak = 0;
    std::uint8_t ion = 0;
    bool on_prefix = true;
};

/// Does what read_peaks() and RankOdds::evidence() do, several times as fast. Each thread needs its own.
class PeakWeigher {
public:
    PeakWeigher(const RankModel& model, Tolerance fragment_tolerance);

    const RankOdds& odds() const { return odds_; }
    /// The readings that weigh at least `least`. They last until the next call.
    std::span<const WeighedReading> weigh(std::span<const Peak> peaks, const Precursor& precursor, double loss,
                                          float least);

private:
    template <class Value>
    using ByRank = std::array<Value, most_ranked_peaks>;

    void take_peaks(const RankedPeaks& ranked);
    /// Appends to the first `count` readings, and returns their new number.
    template <bool LowResolution>
    std::size_t weigh_as(const ReadIon& ion, const ReadingAxis& axis, float least, std::size_t count);

    Tolerance tolerance_;
    RankOdds odds_;
    std::size_t peak_count_ = 0;
    ByRank<double> mz_{};
    ByRank<double> tolerances_{};
    ByRank<std::uint8_t> numbers_{};
    ByRank<std::array<float, rank_ion_count>> own_evidence_{}; ///< What depends on the peak alone
    std::vector<std::uint8_t> claimed_;
    std::vector<WeighedReading> readings_;
};

} // namespace peptail
