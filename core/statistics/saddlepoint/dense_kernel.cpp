#include "core/statistics/saddlepoint/partition_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/statistics/saddlepoint/dense_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

// It must follow foreach_target.h.
#include "core/statistics/saddlepoint/theta_lanes-inl.h"

#include <cmath>

HWY_BEFORE_NAMESPACE();
namespace peptail::HWY_NAMESPACE {
namespace {

using namespace theta_lanes;

/// Masses that are taken together so that their sums hide each other's latency.
constexpr std::int32_t stride = 8;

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

/// If `Paired`, the second half of the θ is for the `other` evidence.
template <std::size_t Count, bool Paired>
HWY_FLATTEN ThetaValues forward_pass(std::span<const float> evidence, std::span<const float> other,
                                     const ChainModel& model, const ThetaValues& thetas) {
    using Tag = hn::CappedTag<float, Count>;
    constexpr std::ptrdiff_t masses_between_checks = 64;
    const Tag d;
    const auto row = static_cast<std::ptrdiff_t>(hn::Lanes(d));
    const auto total = std::max(std::ssize(evidence), std::ssize(other));
    std::ptrdiff_t margin = stride;
    for (const auto* steps : {&model.first, &model.inner, &model.last}) {
        for (const auto& step : *steps) {
            margin = std::max<std::ptrdiff_t>(margin, step.cells);
        }
    }
    margin += Paired ? std::abs(std::ssize(evidence) - std::ssize(other)) : 0; // The lighter one ends sooner.
    struct Step {
        std::int32_t back; ///< In floats
        float probability;
    };
    const std::span inner(scratch<Step, 0>(model.inner.size()), model.inner.size());
    std::ranges::transform(model.inner, inner.begin(), [row](const ChainStep& step) {
        // No real residue is lighter than the masses that are taken together.
        return Step{static_cast<std::int32_t>(std::max(step.cells, stride) * row),
                    static_cast<float>(step.probability)};
    });
    auto* const f = scratch<float, 0>(total + stride);
    std::fill(std::ranges::copy(evidence, f).out, f + total + stride, 0.0F);
    auto* const other_f = scratch<float, 3>(total + stride);
    std::fill(std::ranges::copy(other, other_f).out, other_f + (Paired ? total + stride : 0), 0.0F);
    auto* const opening = scratch<float, 1>(total + margin + stride);
    std::fill_n(opening, total + margin + stride, 0.0F);
    for (const auto& step : model.first) {
        opening[step.cells] = static_cast<float>(step.probability);
    }

    // No cleavage lies within the lightest residue of either end.
    const std::ptrdiff_t start = lightest_step(model.first) / stride * stride;
    const std::ptrdiff_t end = total + 1 - std::max(lightest_step(model.last), 1);
    float* const z = scratch<float, 2>((margin + start + total + stride) * row) + margin * row;
    std::fill(z - margin * row, z + start * row, 0.0F);
    ThetaValues result{};
    for (std::size_t lane = 0; lane < Count; lane += row) {
        const auto theta = binary_thetas(d, thetas, lane);
        const auto is_other = hn::Ge(hn::Iota(d, static_cast<float>(lane)), hn::Set(d, theta_count / 2.0F));
        const auto of_each = [&](auto own, auto others)
                                 HWY_ATTR { return Paired ? hn::IfThenElse(is_other, others, own) : own; };
        Scale<Tag> scale;
        auto largest = hn::Zero(d);
        for (std::ptrdiff_t m = start; m < end; m += stride) {
            if (m % masses_between_checks == 0 && m > margin) {
                scale.keep_in_range(largest, true, z + (m - margin) * row, margin);
                largest = hn::Zero(d);
            }
            const auto opened = [&](int i) HWY_ATTR { return hn::Set(d, opening[m + i]); };
            // No array, which some instruction sets cannot hold vectors in
            auto s0 = opened(0), s1 = opened(1), s2 = opened(2), s3 = opened(3);
            auto s4 = opened(4), s5 = opened(5), s6 = opened(6), s7 = opened(7);
            const auto each_sum = [&](auto work) HWY_ATTR {
                [&](auto&... sums) HWY_ATTR {
                    std::ptrdiff_t mass = m;
                    (work(mass++, sums), ...);
                }(s0, s1, s2, s3, s4, s5, s6, s7);
            };
            for (const auto& step : inner) {
                const auto probability = hn::Set(d, step.probability);
                each_sum([&](std::ptrdiff_t mass, hn::Vec<Tag>& sum)
                             HWY_ATTR { sum = hn::MulAdd(probability, hn::Load(d, z + mass * row - step.back), sum); });
            }
            each_sum([&](std::ptrdiff_t mass, hn::Vec<Tag> sum) HWY_ATTR {
                const auto here = of_each(hn::Set(d, f[mass]), hn::Set(d, other_f[mass]));
                const auto value = hn::Mul(sum, power_of_two(d, hn::Mul(theta, here)));
                hn::Store(value, d, z + mass * row);
                largest = hn::Max(largest, value);
            });
        }
        const auto closed = [&](std::ptrdiff_t cells) HWY_ATTR {
            auto sum = hn::Zero(d);
            for (const auto& step : model.last) {
                sum = hn::MulAdd(hn::Set(d, static_cast<float>(step.probability)),
                                 hn::Load(d, z + (cells - step.cells) * row), sum);
            }
            return sum;
        };
        scale.store_unscaled(of_each(closed(std::ssize(evidence)), closed(std::ssize(other))), &result[lane]);
    }
    return result;
}

ThetaValues dense_partition(std::span<const float> evidence, const ChainModel& model, const ThetaValues& thetas,
                            bool half) {
    return half ? forward_pass<theta_count / 2, false>(evidence, {}, model, thetas)
                : forward_pass<theta_count, false>(evidence, {}, model, thetas);
}

ThetaValues paired_dense_partition(std::span<const float> first, std::span<const float> second, const ChainModel& model,
                                   const ThetaValues& thetas) {
    return forward_pass<theta_count, true>(first, second, model, thetas);
}

} // namespace
} // namespace peptail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace peptail {

HWY_EXPORT(add_steps);
HWY_EXPORT(dense_partition);
HWY_EXPORT(paired_dense_partition);

ThetaValues paired_dense_partition(std::span<const float> first, std::span<const float> second, const ChainModel& model,
                                   const ThetaValues& thetas) {
    return HWY_DYNAMIC_DISPATCH(paired_dense_partition)(first, second, model, thetas);
}

void add_steps(const float* from, std::span<const ChainStep> steps, std::int32_t first, std::int32_t last, float* to) {
    HWY_DYNAMIC_DISPATCH(add_steps)(from, steps, first, last, to);
}

ThetaValues dense_partition(std::span<const float> evidence, const ChainModel& model, const ThetaValues& thetas,
                            bool half) {
    return HWY_DYNAMIC_DISPATCH(dense_partition)(evidence, model, thetas, half);
}

} // namespace peptail
#endif
