#include "core/scoring/kernels/score_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/scoring/kernels/score_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace peptail::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Integers = hn::CappedTag<std::int32_t, block_lanes>;

/// The bins of one kind of ion, row by row, with 0 for padding. In double precision, since single precision would
/// put one ion in 300 into the wrong bin of 0.02 Da.
void bin_ions(const LadderBlock& block, const IonBinning& ion, std::size_t table_size,
              std::int32_t* HWY_RESTRICT bins) {
    const hn::CappedTag<double, block_lanes> doubles;
    const hn::Rebind<std::int32_t, decltype(doubles)> integers;
    const auto scale = hn::Set(doubles, ion.scale);
    const auto shift = hn::Set(doubles, ion.shift);
    const auto zero = hn::Zero(integers);
    const auto last = hn::Set(integers, static_cast<std::int32_t>(table_size) - 1);
    for (std::size_t lane = 0; lane < block_lanes; lane += hn::Lanes(doubles)) {
        const auto total = hn::LoadU(integers, &block.totals[lane]);
        for (std::size_t i = lane; i < block.prefixes.size(); i += block_lanes) {
            const auto prefix = hn::LoadU(integers, &block.prefixes[i]);
            const auto mass = hn::PromoteTo(doubles, ion.on_prefix ? prefix : hn::Sub(total, prefix));
            const auto bin = hn::Clamp(hn::DemoteTo(integers, hn::Add(hn::Mul(mass, scale), shift)), zero, last);
            hn::Store(hn::IfThenElseZero(hn::Gt(prefix, zero), bin), integers, bins + i);
        }
    }
}

/// Adds the table's values at `count` bins to their lanes. Plain loads, which beat a gather on many processors.
void add_bins(const std::int32_t* HWY_RESTRICT bins, std::size_t count, const float* HWY_RESTRICT table,
              BlockScores& sums) {
    BlockScores local = sums;
    for (std::size_t i = 0; i < count; i += block_lanes) {
        HWY_UNROLL(16)
        for (int lane = 0; lane < block_lanes; ++lane) {
            local[lane] += table[bins[i + lane]];
        }
    }
    sums = local;
}

/// Turns into padding those of the bins from `first` to `last` that their lane has before `first`. It takes four
/// rows at a time, and so may touch three rows past `last`.
void drop_repeats(std::int32_t* bins, std::size_t first, std::size_t last) {
    const Integers d;
    for (std::size_t lane = 0; lane < block_lanes; lane += hn::Lanes(d)) {
        for (std::size_t i = first + lane; i < last; i += 4 * block_lanes) {
            const auto row = [&](std::size_t n) HWY_ATTR { return hn::Load(d, bins + i + n * block_lanes); };
            const auto a = row(0);
            const auto b = row(1);
            const auto c = row(2);
            const auto e = row(3);
            // Bins are not negative, so the least of their differing bits is 0 only if two are equal.
            auto least_a = a;
            auto least_b = b;
            auto least_c = c;
            auto least_e = e;
            for (std::size_t other = lane; other < first; other += block_lanes) {
                const auto earlier = hn::Load(d, bins + other);
                least_a = hn::Min(least_a, hn::Xor(a, earlier));
                least_b = hn::Min(least_b, hn::Xor(b, earlier));
                least_c = hn::Min(least_c, hn::Xor(c, earlier));
                least_e = hn::Min(least_e, hn::Xor(e, earlier));
            }
            const auto keep = [&](std::size_t n, auto ion_bins, auto least) HWY_ATTR {
                hn::Store(hn::IfThenZeroElse(hn::Eq(least, hn::Zero(d)), ion_bins), d, bins + i + n * block_lanes);
            };
            keep(0, a, least_a);
            keep(1, b, least_b);
            keep(2, c, least_c);
            keep(3, e, least_e);
        }
    }
}

void sum_sites(const LadderBlock& block, std::span<const float> folded, BlockScores& sums) {
    sums.fill(0);
    add_bins(block.prefixes.data(), block.prefixes.size(), folded.data(), sums);
}

void sum_ions(const LadderBlock& block, std::span<const IonBinning> ions, std::span<const float> table,
              BlockScores& sums) {
    HWY_ALIGN std::array<std::int32_t, longest_peptide * block_lanes> bins;
    sums.fill(0);
    for (const auto& ion : ions) {
        bin_ions(block, ion, table.size(), bins.data());
        add_bins(bins.data(), block.prefixes.size(), table.data(), sums);
    }
}

void sum_distinct_ions(const LadderBlock& block, std::span<const IonBinning> ions, std::span<const float> table,
                       BlockScores& sums) {
    constexpr std::size_t most_kinds = 12; // Four series at three charges
    HWY_ALIGN std::array<std::int32_t, most_kinds * longest_peptide * block_lanes> bins;
    const std::size_t size = block.prefixes.size();
    const std::size_t kinds = std::min(ions.size(), most_kinds);
    std::fill_n(&bins[kinds * size], 3 * block_lanes, 0);
    for (std::size_t kind = 0; kind < kinds; ++kind) {
        bin_ions(block, ions[kind], table.size(), &bins[kind * size]);
    }
    for (std::size_t kind = 1; kind < kinds; ++kind) {
        drop_repeats(bins.data(), kind * size, (kind + 1) * size);
    }
    sums.fill(0);
    add_bins(bins.data(), kinds * size, table.data(), sums);
}

} // namespace
} // namespace peptail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace peptail {

HWY_EXPORT(sum_sites);

HWY_EXPORT(sum_ions);
HWY_EXPORT(sum_distinct_ions);

void sum_sites(const LadderBlock& block, std::span<const float> folded, BlockScores& sums) {
    HWY_DYNAMIC_DISPATCH(sum_sites)(block, folded, sums);
}

IonBinning ion_binning(IonSeries series, int charge, double width, double offset) {
    return {is_n_terminal(series), fixed_mass_unit / charge / width,
            mz_of(series_offset(series), charge) / width + offset};
}

void sum_ions(const LadderBlock& block, std::span<const IonBinning> ions, std::span<const float> table,
              BlockScores& sums) {
    HWY_DYNAMIC_DISPATCH(sum_ions)(block, ions, table, sums);
}

void sum_distinct_ions(const LadderBlock& block, std::span<const IonBinning> ions, std::span<const float> table,
                       BlockScores& sums) {
    HWY_DYNAMIC_DISPATCH(sum_distinct_ions)(block, ions, table, sums);
}

} // namespace peptail
#endif
