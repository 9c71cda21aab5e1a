#include "core/scoring/score_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/scoring/score_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace peptail::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, block_lanes>;
using Integers = hn::RebindToSigned<Floats>;

HWY_INLINE hn::Vec<Floats> look_up(std::span<const float> table, hn::Vec<Integers> index) {
    const auto last = hn::Set(Integers(), static_cast<std::int32_t>(table.size()) - 1);
    return hn::GatherIndex(Floats(), table.data(), hn::Clamp(index, hn::Zero(Integers()), last));
}

/// The bins of one kind of ion, row by row, with 0 for padding. In double precision, since single precision would
/// put one ion in 300 into the wrong bin of 0.02 Da.
void bin_ions(const LadderBlock& block, const IonBinning& ion, std::int32_t* bins) {
    const hn::CappedTag<double, block_lanes> doubles;
    const hn::Rebind<std::int32_t, decltype(doubles)> integers;
    const auto scale = hn::Set(doubles, ion.scale);
    const auto shift = hn::Set(doubles, ion.shift);
    for (std::size_t i = 0; i < block.prefixes.size(); i += hn::Lanes(doubles)) {
        const auto prefix = hn::LoadU(integers, &block.prefixes[i]);
        const auto mass = ion.on_prefix ? prefix : hn::Sub(hn::LoadU(integers, &block.totals[i % block_lanes]), prefix);
        const auto bin = hn::DemoteTo(integers, hn::Add(hn::Mul(hn::PromoteTo(doubles, mass), scale), shift));
        hn::StoreU(hn::IfThenElseZero(hn::Gt(prefix, hn::Zero(integers)), bin), integers, bins + i);
    }
}

void sum_sites(const LadderBlock& block, std::span<const float> prefix, std::span<const float> suffix, float per_site,
               BlockScores& sums) {
    for (std::size_t lane = 0; lane < block_lanes; lane += hn::Lanes(Floats())) {
        const auto total = hn::LoadU(Integers(), &block.totals[lane]);
        auto sum = hn::Zero(Floats());
        for (std::size_t i = lane; i < block.prefixes.size(); i += block_lanes) {
            const auto mass = hn::LoadU(Integers(), &block.prefixes[i]);
            const auto site = hn::Add(hn::Add(look_up(prefix, mass), look_up(suffix, hn::Sub(total, mass))),
                                      hn::Set(Floats(), per_site));
            sum = hn::Add(sum, hn::IfThenElseZero(hn::RebindMask(Floats(), hn::Gt(mass, hn::Zero(Integers()))), site));
        }
        hn::StoreU(sum, Floats(), &sums[lane]);
    }
}

void sum_ions(const LadderBlock& block, std::span<const IonBinning> ions, std::span<const float> table,
              BlockScores& sums) {
    std::array<std::int32_t, longest_peptide * block_lanes> bins;
    sums.fill(0);
    for (const auto& ion : ions) {
        bin_ions(block, ion, bins.data());
        for (std::size_t lane = 0; lane < block_lanes; lane += hn::Lanes(Floats())) {
            auto sum = hn::LoadU(Floats(), &sums[lane]);
            for (std::size_t i = lane; i < block.prefixes.size(); i += block_lanes) {
                sum = hn::Add(sum, look_up(table, hn::LoadU(Integers(), &bins[i])));
            }
            hn::StoreU(sum, Floats(), &sums[lane]);
        }
    }
}

} // namespace
} // namespace peptail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace peptail {

HWY_EXPORT(sum_sites);
HWY_EXPORT(sum_ions);

void sum_sites(const LadderBlock& block, std::span<const float> prefix, std::span<const float> suffix, float per_site,
               BlockScores& sums) {
    HWY_DYNAMIC_DISPATCH(sum_sites)(block, prefix, suffix, per_site, sums);
}

IonBinning ion_binning(IonSeries series, int charge, double width, double offset) {
    return {is_n_terminal(series), fixed_mass_unit / charge / width,
            mz_of(series_offset(series), charge) / width + offset};
}

void sum_ions(const LadderBlock& block, std::span<const IonBinning> ions, std::span<const float> table,
              BlockScores& sums) {
    HWY_DYNAMIC_DISPATCH(sum_ions)(block, ions, table, sums);
}

} // namespace peptail
#endif
