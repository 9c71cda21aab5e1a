#include "core/scoring/kernels/page_kernel.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/scoring/kernels/page_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace peptail::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

// A whole page each time, since a run's length could not be predicted.
void add_runs(std::span<const CellRun> runs, float* cells) {
    const hn::CappedTag<float, 16> floats;
    const hn::RebindToSigned<decltype(floats)> integers;
    constexpr auto page_size = static_cast<std::int32_t>(evidence_page_size);
    const auto lanes = static_cast<std::int32_t>(hn::Lanes(floats));
    for (const auto [first, last, value] : runs) {
        const std::int32_t start = first & -page_size;
        const auto before = hn::Set(integers, first - start - 1);
        const auto after = hn::Set(integers, last - start + 1);
        for (std::int32_t cell = 0; cell < page_size; cell += lanes) {
            const auto places = hn::Add(hn::Iota(integers, 0), hn::Set(integers, cell));
            const auto inside = hn::RebindMask(floats, hn::And(hn::Gt(places, before), hn::Lt(places, after)));
            float* const at = cells + start + cell;
            hn::StoreU(hn::Add(hn::LoadU(floats, at), hn::IfThenElseZero(inside, hn::Set(floats, value))), floats, at);
        }
    }
}

} // namespace
} // namespace peptail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace peptail {

HWY_EXPORT(add_runs);

void add_runs(std::span<const CellRun> runs, float* cells) {
    HWY_DYNAMIC_DISPATCH(add_runs)(runs, cells);
}

} // namespace peptail
#endif
