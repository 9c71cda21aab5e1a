#include "core/statistics/saddlepoint/partition_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/statistics/saddlepoint/sparse_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

// It must follow foreach_target.h.
#include "core/statistics/saddlepoint/theta_lanes-inl.h"

#include <cmath>

HWY_BEFORE_NAMESPACE();
namespace peptail::HWY_NAMESPACE {
namespace {

using namespace theta_lanes;

/// The links of each window j with the windows from `listed_from`[j / together] on. Those before are far from all of
/// its group, and are read straight from the table. Those from `listed_to`[j] on are less than a residue away.
struct Links {
    const std::int32_t* far_bins; ///< Of each window's middle
    const std::int32_t* listed_from;
    const std::int32_t* listed_to;
    const float* listed; ///< End to end
};

Links list_links(std::span<const SparseSite> sites, const ChainTables& tables) {
    const auto count = static_cast<std::int32_t>(sites.size());
    auto* const middles = scratch<std::int32_t, 0>(count); // Doubled
    auto* const widths = scratch<std::int32_t, 1>(count);
    auto* const far_bins = scratch<std::int32_t, 2>(count + together);
    auto* const near_from = scratch<std::int32_t, 3>(count);
    auto* const listed_from = scratch<std::int32_t, 4>(count / together + 1);
    auto* const listed_to = scratch<std::int32_t, 5>(count);
    auto* const per_width = scratch<float, 3>(count);
    std::size_t listed_count = 0;
    for (std::int32_t j = 0, near = 0, close = 0; j < count; ++j) {
        middles[j] = 2 * sites[j].first + sites[j].width - 1;
        widths[j] = sites[j].width;
        per_width[j] = static_cast<float>(MassChances::unit) / static_cast<float>(widths[j]);
        std::fill_n(far_bins + j, together, middles[j] / 2 / ChainTables::far_bin);
        while (middles[j] - middles[near] >= 2 * tables.near_cells) {
            ++near;
        }
        near_from[j] = near;
        while (close < near ||
               (close < j && sites[j].first + widths[j] - sites[close].first >= tables.lightest_cells)) {
            ++close;
        }
        listed_to[j] = close;
        if (j % together == 0) {
            listed_from[j / together] = near;
        }
        listed_count += j - listed_from[j / together];
    }
    auto* const listed = scratch<float, 4>(listed_count);
    const std::uint32_t* const sums = tables.inner.sums().data();
    const auto end = static_cast<std::int32_t>(tables.inner.sums().size()) - 1;
    auto* const lows = scratch<std::int32_t, 6>(count);
    auto* const highs = scratch<std::int32_t, 7>(count);
    float* link = listed;
    for (std::int32_t j = 0; j < count; ++j) {
        for (std::int32_t i = listed_from[j / together]; i < near_from[j]; ++i) {
            *link++ = tables.far[far_bins[j] - far_bins[i]];
        }
        const Integers d;
        // Up to a vector past each array's end is read or written, which scratch() allows for.
        const std::int32_t near_count = listed_to[j] - near_from[j];
        for (std::int32_t k = 0; k < near_count; k += static_cast<std::int32_t>(hn::Lanes(d))) {
            const std::int32_t i = near_from[j] + k;
            const auto box = hn::Max(hn::Set(d, widths[j]), hn::LoadU(d, widths + i));
            const auto low =
                hn::ShiftRight<1>(hn::Sub(hn::Sub(hn::Set(d, middles[j] + 1), hn::LoadU(d, middles + i)), box));
            hn::Store(hn::Clamp(low, hn::Zero(d), hn::Set(d, end)), d, lows + k);
            hn::Store(hn::Clamp(hn::Add(low, box), hn::Zero(d), hn::Set(d, end)), d, highs + k);
        }
        for (std::int32_t k = 0; k < near_count; ++k) { // Plain loads, which beat a gather on many processors
            lows[k] = static_cast<std::int32_t>(sums[highs[k]] - sums[lows[k]]);
        }
        for (std::int32_t k = 0; k < near_count; k += static_cast<std::int32_t>(hn::Lanes(d))) {
            const auto chance = hn::Abs(hn::ConvertTo(Floats(), hn::Load(d, lows + k)));
            const auto per_cell =
                hn::Min(hn::Set(Floats(), per_width[j]), hn::LoadU(Floats(), per_width + near_from[j] + k));
            hn::StoreU(hn::Mul(chance, per_cell), Floats(), link + k);
        }
        link += near_count;
    }
    return {far_bins, listed_from, listed_to, listed};
}

ThetaValues sparse_partition(std::span<const SparseSite> sites, const ChainTables& tables, const ThetaValues& thetas) {
    const Floats d;
    const std::size_t row = hn::Lanes(d);
    const Links links = list_links(sites, tables);
    const auto* const far_bins = links.far_bins;
    float* const unit = scratch<float, 2>((sites.size() + 1) * row); // What 1 has become, scaled as A is
    float* const a = unit + row;

    ThetaValues result{};
    for (std::size_t lane = 0; lane < theta_count; lane += row) {
        const auto theta = binary_thetas(d, thetas, lane);
        const auto one = hn::Set(d, 1);
        Scale<Floats> scale;
        hn::Store(one, d, unit);
        const float* link = links.listed;
        for (std::size_t group = 0; group < sites.size(); group += together) {
            const std::size_t far_count = links.listed_from[group / together];
            const auto far_from = [&](std::size_t j) { return tables.far.data() + far_bins[group + j]; };
            const std::array<const float*, together> far = {far_from(0), far_from(1), far_from(2), far_from(3)};
            auto first = hn::Zero(d);
            auto second = first;
            auto third = first;
            auto fourth = first;
            for (std::size_t i = 0; i < far_count; ++i) {
                const auto a_i = hn::Load(d, a + i * row);
                const std::ptrdiff_t back = -far_bins[i];
                first = hn::MulAdd(hn::Set(d, far[0][back]), a_i, first);
                second = hn::MulAdd(hn::Set(d, far[1][back]), a_i, second);
                third = hn::MulAdd(hn::Set(d, far[2][back]), a_i, third);
                fourth = hn::MulAdd(hn::Set(d, far[3][back]), a_i, fourth);
            }
            auto largest = hn::Zero(d);
            const auto finish = [&](std::size_t j, Vector sum) HWY_ATTR {
                if (j >= sites.size()) {
                    return;
                }
                auto odd = hn::Mul(hn::Set(d, sites[j].opening), hn::Load(d, unit));
                std::size_t i = far_count;
                const std::size_t end = links.listed_to[j];
                for (; i + 1 < end; i += 2, link += 2) {
                    sum = hn::MulAdd(hn::Set(d, link[0]), hn::Load(d, a + i * row), sum);
                    odd = hn::MulAdd(hn::Set(d, link[1]), hn::Load(d, a + (i + 1) * row), odd);
                }
                if (i < end) {
                    sum = hn::MulAdd(hn::Set(d, *link++), hn::Load(d, a + i * row), sum);
                }
                const auto gain = hn::Sub(power_of_two(d, hn::Mul(theta, hn::Set(d, sites[j].evidence))), one);
                const auto a_j = hn::Mul(hn::Mul(gain, hn::Set(d, sites[j].cells)), hn::Add(sum, odd));
                hn::Store(a_j, d, a + j * row);
                largest = hn::Max(largest, hn::Abs(a_j));
            };
            finish(group, first);
            finish(group + 1, second);
            finish(group + 2, third);
            finish(group + 3, fourth);
            scale.keep_in_range(largest, false, unit, std::min(group + together, sites.size()) + 1);
        }
        auto closed = hn::Zero(d);
        for (std::size_t j = 0; j < sites.size(); ++j) {
            closed = hn::MulAdd(hn::Set(d, sites[j].closing), hn::Load(d, a + j * row), closed);
        }
        scale.store_unscaled(closed, &result[lane]);
    }
    return result;
}

} // namespace
} // namespace peptail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace peptail {

HWY_EXPORT(sparse_partition);

ThetaValues sparse_partition(std::span<const SparseSite> sites, const ChainTables& tables, const ThetaValues& thetas) {
    return HWY_DYNAMIC_DISPATCH(sparse_partition)(sites, tables, thetas);
}

} // namespace peptail
#endif
