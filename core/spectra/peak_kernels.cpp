#include "core/spectra/peak_kernels.h"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/spectra/peak_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace peptail::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, 16>;
using Integers = hn::RebindToSigned<Floats>;

/// Calls `meet(whether it lies from low to high, its intensity)` for each of `others` that may in some lane. `next` is
/// the first that was not too light for the vector before.
template <class Meet>
HWY_INLINE void meet_others(const PeakColumns& others, std::size_t& next, hn::Vec<Integers> low, hn::Vec<Integers> high,
                            Meet meet) {
    const Integers d;
    const std::int32_t* const mz = others.mz.data();
    const std::int32_t lowest = hn::GetLane(hn::MinOfLanes(d, low));
    const std::int32_t highest = hn::GetLane(hn::MaxOfLanes(d, high));
    while (next < others.size && mz[next] < lowest) {
        ++next;
    }
    const auto below = hn::Sub(low, hn::Set(d, 1));
    const auto above = hn::Add(high, hn::Set(d, 1));
    for (std::size_t j = next; j < others.size && mz[j] <= highest; ++j) {
        const auto its = hn::Set(d, mz[j]);
        meet(hn::And(hn::Gt(its, below), hn::Lt(its, above)), hn::Set(Floats(), others.intensity[j]));
    }
}

void find_companions(const PeakColumns& peaks, const PeakColumns& others, std::int32_t distance, float* intensities) {
    const Integers d;
    for (std::size_t i = 0, next = 0; i < peaks.size; i += hn::Lanes(d)) {
        const auto middle = hn::Add(hn::LoadU(d, &peaks.mz[i]), hn::Set(d, distance));
        const auto reach = hn::LoadU(d, &peaks.reach[i]);
        auto strongest = hn::Zero(d); // Positive floats order as their bits do, and integers compare sooner.
        meet_others(others, next, hn::Sub(middle, reach), hn::Add(middle, reach),
                    [&](auto near, auto intensity) HWY_ATTR {
                        strongest = hn::Max(strongest, hn::IfThenElseZero(near, hn::BitCast(d, intensity)));
                    });
        hn::StoreU(hn::BitCast(Floats(), strongest), Floats(), intensities + i);
    }
}

void find_neighbours(const PeakColumns& peaks, std::int32_t reach, Neighbours& counts) {
    const Integers d;
    for (std::size_t i = 0, next = 0; i < peaks.size; i += hn::Lanes(d)) {
        const auto mz = hn::LoadU(d, &peaks.mz[i]);
        const auto own = hn::LoadU(Floats(), &peaks.intensity[i]);
        auto all = hn::Zero(d);
        auto stronger = all;
        meet_others(peaks, next, hn::Sub(mz, hn::Set(d, reach)), hn::Add(mz, hn::Set(d, reach)),
                    [&](auto near, auto intensity) HWY_ATTR {
                        const auto one = hn::IfThenElseZero(near, hn::Set(d, 1));
                        all = hn::Add(all, one);
                        stronger =
                            hn::Add(stronger, hn::IfThenElseZero(hn::RebindMask(d, hn::Gt(intensity, own)), one));
                    });
        hn::StoreU(all, d, &counts.all[i]);
        hn::StoreU(stronger, d, &counts.stronger[i]);
    }
}

} // namespace
} // namespace peptail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace peptail {
namespace {

constexpr std::size_t most_lanes = 16;

std::int32_t in_units(double daltons) {
    return static_cast<std::int32_t>(std::clamp(daltons, -20'000.0, 20'000.0) * 1e5);
}

} // namespace

HWY_EXPORT(find_companions);
HWY_EXPORT(find_neighbours);

PeakColumns::PeakColumns(std::span<const Peak> peaks, Tolerance tolerance, double most_reach)
    : size(peaks.size()), mz(size + most_lanes), reach(mz.size()), intensity(mz.size()) {
    for (std::size_t i = 0; i < size; ++i) {
        mz[i] = in_units(peaks[i].mz);
        reach[i] = in_units(std::min(most_reach, tolerance.at(peaks[i].mz)));
        intensity[i] = peaks[i].intensity;
    }
    std::fill_n(&mz[size], most_lanes, size > 0 ? mz[size - 1] : 0);
}

std::vector<float> strongest_companions(const PeakColumns& peaks, const PeakColumns& others, double distance) {
    std::vector<float> intensities(peaks.mz.size());
    HWY_DYNAMIC_DISPATCH(find_companions)(peaks, others, in_units(distance), intensities.data());
    intensities.resize(peaks.size);
    return intensities;
}

Neighbours count_neighbours(const PeakColumns& peaks, double reach) {
    Neighbours counts{std::vector<std::int32_t>(peaks.mz.size()), std::vector<std::int32_t>(peaks.mz.size())};
    HWY_DYNAMIC_DISPATCH(find_neighbours)(peaks, in_units(reach), counts);
    counts.all.resize(peaks.size);
    counts.stronger.resize(peaks.size);
    return counts;
}

} // namespace peptail
#endif
