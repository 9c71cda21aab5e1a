#include "core/scoring/kernels/screen_kernel.h"

#include <hwy/cache_control.h>

#include <algorithm>
#include <array>
#include <utility>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/scoring/kernels/screen_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace peptail::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

// The ions that a probe meets are first listed, a vector at a time, since their number could not be predicted.
void add_probes(const ScreenedIons& block, std::span<const Probe> probes, std::uint8_t* sums) {
    const hn::CappedTag<std::uint32_t, ScreenedIons::padding> d;
    constexpr std::uint32_t candidates = 1U << ScreenedIons::candidate_bits;
    std::array<std::uint32_t, 1024> met;
    std::size_t count = 0;
    const auto add_met = [&] {
        for (const auto match : std::span(met).first(std::exchange(count, 0))) {
            auto& sum = sums[match % candidates];
            sum = static_cast<std::uint8_t>(std::min(255U, sum + match / candidates));
        }
    };
    const std::uint32_t* const ions = block.ions.data();
    const std::uint16_t* const starts = block.starts.data();
    for (const auto& probe : probes) { // A wide range has more blocks than the cache holds.
        hwy::Prefetch(ions + starts[ScreenedIons::bin_of(probe.first)]);
    }
    for (const auto [first, last, steps] : probes) {
        std::size_t at = starts[ScreenedIons::bin_of(first)];
        const std::size_t end = starts[ScreenedIons::bin_of(last) + 1];
        do {
            const auto some = hn::LoadU(d, ions + at);
            const auto inside = hn::Lt(hn::Sub(some, hn::Set(d, first)), hn::Set(d, last - first + 1));
            const auto gains = hn::Or(hn::And(some, hn::Set(d, candidates - 1)), hn::Set(d, steps * candidates));
            hn::StoreU(hn::Compress(gains, inside), d, &met[count]);
            count += hn::CountTrue(d, inside);
            if (count + hn::Lanes(d) > met.size()) {
                add_met();
            }
            at += hn::Lanes(d);
        } while (at < end);
    }
    add_met();
}

} // namespace
} // namespace peptail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace peptail {

HWY_EXPORT(add_probes);

void add_probes(const ScreenedIons& block, std::span<const Probe> probes, std::uint8_t* sums) {
    HWY_DYNAMIC_DISPATCH(add_probes)(block, probes, sums);
}

} // namespace peptail
#endif
