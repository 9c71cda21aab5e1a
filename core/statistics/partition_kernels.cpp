#include "core/statistics/partition_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/statistics/partition_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include <hwy/aligned_allocator.h>
#include <hwy/contrib/math/math-inl.h>

HWY_BEFORE_NAMESPACE();
namespace peptail::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Doubles = hn::CappedTag<double, theta_count / 2>;
using Floats = hn::CappedTag<float, 16>;
using Integers = hn::RebindToSigned<Floats>;

/// Room for `count` values on a cache-line boundary, kept from call to call. Its contents are left over.
template <class Value, int Use>
Value* scratch(std::size_t count) {
    thread_local hwy::AlignedFreeUniquePtr<Value[]> memory;
    thread_local std::size_t capacity = 0;
    if (count > capacity) {
        capacity = 2 * count;
        memory = hwy::AllocateAligned<Value>(capacity);
    }
    return memory.get();
}

void add_steps(const float* from, std::span<const ChainStep> steps, std::int32_t first, std::int32_t last, float* to) {
    const auto lanes = static_cast<std::int32_t>(hn::Lanes(Floats()));
    constexpr std::int32_t tile = 2048; // Stays in the first-level cache over all the steps
    for (; first < last; first += tile) {
        const std::int32_t end = std::min(last, first + tile);
        for (const auto& step : steps) {
            const auto probability = static_cast<float>(step.probability);
            std::int32_t m = std::max(first, step.cells);
            for (; m + lanes <= end; m += lanes) {
                const auto gain = hn::Mul(hn::Set(Floats(), probability), hn::LoadU(Floats(), from + m - step.cells));
                hn::StoreU(hn::Add(hn::LoadU(Floats(), to + m), gain), Floats(), to + m);
            }
            for (; m < end; ++m) {
                to[m] += probability * from[m - step.cells];
            }
        }
    }
}

ThetaValues dense_partition(std::span<const double> evidence, const ChainModel& model, const ThetaValues& thetas) {
    const Doubles d;
    const auto lanes = static_cast<std::ptrdiff_t>(hn::Lanes(d));
    const auto total = std::ssize(evidence);
    std::ptrdiff_t margin = 0;
    for (const auto* steps : {&model.inner, &model.last}) {
        for (const auto& step : *steps) {
            margin = std::max<std::ptrdiff_t>(margin, step.cells);
        }
    }
    auto* const opening = scratch<double, 0>(total + 1);
    std::fill_n(opening, total, 0.0);
    for (const auto& step : model.first) {
        opening[std::min<std::ptrdiff_t>(step.cells, total)] = step.probability;
    }

    // Each pass takes two vectors of θ, whose sums hide each other's latency.
    const std::ptrdiff_t row = 2 * lanes;
    double* const z = scratch<double, 1>((margin + total) * row) + margin * row;
    std::fill(z - margin * row, z, 0.0);
    ThetaValues result{};
    for (std::size_t lane = 0; lane < theta_count; lane += row) {
        const auto theta_low = hn::LoadU(d, &thetas[lane]);
        const auto theta_high = hn::LoadU(d, &thetas[lane + lanes]);
        for (std::ptrdiff_t m = 0; m <= total; ++m) {
            auto low = hn::Set(d, m < total ? opening[m] : 0);
            auto high = low;
            for (const auto& step : m < total ? model.inner : model.last) {
                const double* const before = z + (m - step.cells) * row;
                low = hn::MulAdd(hn::Set(d, step.probability), hn::Load(d, before), low);
                high = hn::MulAdd(hn::Set(d, step.probability), hn::Load(d, before + lanes), high);
            }
            if (m < total) {
                const auto f = hn::Set(d, evidence[m]);
                hn::Store(hn::Mul(low, hn::Exp(d, hn::Mul(theta_low, f))), d, z + m * row);
                hn::Store(hn::Mul(high, hn::Exp(d, hn::Mul(theta_high, f))), d, z + m * row + lanes);
            } else {
                hn::StoreU(low, d, &result[lane]);
                hn::StoreU(high, d, &result[lane + lanes]);
            }
        }
    }
    return result;
}

/// U_ij for all i < j. The arrays are padded to whole vectors.
void link_chances(const std::int32_t* first, const std::int32_t* width, std::size_t j, const MassChances& inner,
                  float* links) {
    const Integers di;
    const auto* const sums = reinterpret_cast<const std::int32_t*>(inner.sums().data());
    const auto end = hn::Set(di, static_cast<std::int32_t>(inner.sums().size()) - 1);
    const auto own_width = hn::Set(di, width[j]);
    const auto own_centre = hn::Set(di, 2 * first[j] + width[j] + 1); // Doubled, as are the centres below
    const auto scale = hn::Set(Floats(), static_cast<float>(width[j] * MassChances::unit));
    for (std::size_t i = 0; i < j; i += hn::Lanes(di)) {
        const auto other_width = hn::Load(di, width + i);
        const auto centre = hn::Add(hn::ShiftLeft<1>(hn::Load(di, first + i)), other_width);
        const auto box = hn::Max(own_width, other_width);
        const auto low = hn::ShiftRight<1>(hn::Sub(hn::Sub(own_centre, centre), box));
        const auto chance = hn::Sub(hn::GatherIndex(di, sums, hn::Clamp(hn::Add(low, box), hn::Zero(di), end)),
                                    hn::GatherIndex(di, sums, hn::Clamp(low, hn::Zero(di), end)));
        const auto share = hn::Div(scale, hn::ConvertTo(Floats(), box));
        hn::Store(hn::Mul(hn::Abs(hn::ConvertTo(Floats(), chance)), share), Floats(), links + i);
    }
}

ThetaValues sparse_partition(const SparseSites& sites, const MassChances& inner, const ThetaValues& thetas) {
    const Doubles d;
    const std::size_t lanes = hn::Lanes(d);
    const std::size_t count = sites.first.size();
    const std::size_t padded = count + 16;
    auto* const first = scratch<std::int32_t, 0>(padded);
    auto* const width = scratch<std::int32_t, 1>(padded);
    std::fill(std::ranges::copy(sites.first, first).out, first + padded, 0);
    std::fill(std::ranges::copy(sites.width, width).out, width + padded, 1);
    auto* const links = scratch<float, 0>(padded);
    auto* const a = scratch<double, 0>(padded * theta_count);

    ThetaValues result{};
    for (std::size_t j = 0; j < count; ++j) {
        link_chances(first, width, j, inner, links);
        for (std::size_t lane = 0; lane < theta_count; lane += 2 * lanes) {
            // Four running sums, which hide each other's latency.
            auto low = hn::Set(d, sites.opening[j]);
            auto high = low;
            auto odd_low = hn::Zero(d);
            auto odd_high = hn::Zero(d);
            const auto add = [&](std::size_t i, auto& to_low, auto& to_high) HWY_ATTR {
                const auto link = hn::Set(d, links[i]);
                to_low = hn::MulAdd(link, hn::Load(d, a + i * theta_count + lane), to_low);
                to_high = hn::MulAdd(link, hn::Load(d, a + i * theta_count + lane + lanes), to_high);
            };
            for (std::size_t i = 1; i < j; i += 2) {
                add(i - 1, low, high);
                add(i, odd_low, odd_high);
            }
            if (j % 2 == 1) {
                add(j - 1, low, high);
            }
            const auto finish = [&](std::size_t at, auto sum) HWY_ATTR {
                const auto gain = hn::Expm1(d, hn::Mul(hn::LoadU(d, &thetas[at]), hn::Set(d, sites.evidence[j])));
                const auto a_j = hn::Mul(gain, sum);
                hn::Store(a_j, d, a + j * theta_count + at);
                hn::StoreU(hn::MulAdd(a_j, hn::Set(d, sites.closing[j]), hn::LoadU(d, &result[at])), d, &result[at]);
            };
            finish(lane, hn::Add(low, odd_low));
            finish(lane + lanes, hn::Add(high, odd_high));
        }
    }
    return result;
}

} // namespace
} // namespace peptail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace peptail {

HWY_EXPORT(add_steps);
HWY_EXPORT(dense_partition);
HWY_EXPORT(sparse_partition);

void add_steps(const float* from, std::span<const ChainStep> steps, std::int32_t first, std::int32_t last, float* to) {
    HWY_DYNAMIC_DISPATCH(add_steps)(from, steps, first, last, to);
}

ThetaValues dense_partition(std::span<const double> evidence, const ChainModel& model, const ThetaValues& thetas) {
    return HWY_DYNAMIC_DISPATCH(dense_partition)(evidence, model, thetas);
}

ThetaValues sparse_partition(const SparseSites& sites, const MassChances& inner, const ThetaValues& thetas) {
    return HWY_DYNAMIC_DISPATCH(sparse_partition)(sites, inner, thetas);
}

} // namespace peptail
#endif
