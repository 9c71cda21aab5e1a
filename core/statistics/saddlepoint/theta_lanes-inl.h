// What the partition kernels share. Highway's kind of guard lets it in once for each instruction set.
#if defined(PEPTAIL_THETA_LANES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef PEPTAIL_THETA_LANES_INL_H
#undef PEPTAIL_THETA_LANES_INL_H
#else
#define PEPTAIL_THETA_LANES_INL_H
#endif

#include "core/statistics/saddlepoint/partition_kernels.h"

#include <hwy/aligned_allocator.h>
#include <hwy/highway.h>

#include <algorithm>
#include <cmath>
#include <numbers>

HWY_BEFORE_NAMESPACE();
namespace peptail::HWY_NAMESPACE::theta_lanes {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, theta_count>;
using Integers = hn::RebindToSigned<Floats>;
using Vector = hn::Vec<Floats>;

/// Windows that are taken together so that their sums hide each other's latency.
inline constexpr std::int32_t together = 4;

/// Room for `count` values and a vector more, on a cache-line boundary, kept from call to call. Its contents are left
/// over.
template <class Value, int Use>
Value* scratch(std::size_t count) {
    thread_local hwy::AlignedFreeUniquePtr<Value[]> memory;
    thread_local std::size_t capacity = 0;
    if (count + theta_count > capacity) {
        capacity = 2 * count + theta_count;
        memory = hwy::AllocateAligned<Value>(capacity);
        std::fill_n(memory.get(), capacity, Value());
    }
    return memory.get();
}

/// 2^x to six digits, for |x| < 126.
template <class Tag>
HWY_INLINE hn::Vec<Tag> power_of_two(Tag d, hn::Vec<Tag> x) {
    const auto whole = hn::NearestInt(x);
    const auto rest = hn::Sub(x, hn::ConvertTo(d, whole));
    auto sum = hn::Set(d, 0.0013333558F); // The series of e^(rest × ln 2)
    for (const float term : {0.0096181291F, 0.0555041087F, 0.2402265070F, 0.6931471806F, 1.0F}) {
        sum = hn::MulAdd(sum, rest, hn::Set(d, term));
    }
    return hn::BitCast(d, hn::Add(hn::BitCast(hn::RebindToSigned<Tag>(), sum), hn::ShiftLeft<23>(whole)));
}

/// θ / ln 2, from this lane on.
template <class Tag>
hn::Vec<Tag> binary_thetas(Tag d, const ThetaValues& thetas, std::size_t lane) {
    std::array<float, theta_count> values{};
    std::ranges::transform(thetas, values.begin(),
                           [](double theta) { return static_cast<float>(theta * std::numbers::log2e); });
    return hn::LoadU(d, &values[lane]);
}

/// Z spans far more than single precision does, so each lane counts the powers of two that it has been divided by.
template <class Tag>
class Scale {
public:
    /// Brings the `rows` at `values` back to about 1 in each lane where `largest` is not within 2^±20.
    void keep_in_range(hn::Vec<Tag> largest, bool raise_too, float* values, std::size_t rows) {
        const Tag d;
        const hn::RebindToSigned<Tag> di;
        const auto low =
            hn::And(hn::Lt(largest, hn::Set(d, raise_too ? 0x1p-20F : 0)), hn::Gt(largest, hn::Set(d, 0x1p-120F)));
        const auto strayed = hn::Or(hn::Gt(largest, hn::Set(d, 0x1p20F)), low);
        if (hn::AllFalse(d, strayed)) {
            return;
        }
        const auto bias = hn::Set(di, 127);
        const auto shift =
            hn::IfThenElseZero(hn::RebindMask(di, strayed),
                               hn::Min(hn::Sub(hn::ShiftRight<23>(hn::BitCast(di, largest)), bias), hn::Set(di, 126)));
        hn::StoreU(hn::Add(hn::LoadU(di, exponents_.data()), shift), di, exponents_.data());
        const auto factor = hn::BitCast(d, hn::ShiftLeft<23>(hn::Sub(bias, shift)));
        // What would fade to a subnormal number no longer matters, and is slow to compute with.
        const auto negligible = hn::Set(d, 0x1p-80F);
        for (std::size_t i = 0; i < rows * hn::Lanes(d); i += hn::Lanes(d)) {
            const auto value = hn::Mul(hn::Load(d, values + i), factor);
            hn::Store(hn::IfThenZeroElse(hn::Lt(hn::Abs(value), negligible), value), d, values + i);
        }
    }

    void store_unscaled(hn::Vec<Tag> values, double* to) const {
        std::array<float, theta_count> lanes{};
        hn::StoreU(values, Tag(), lanes.data());
        for (std::size_t lane = 0; lane < hn::Lanes(Tag()); ++lane) {
            to[lane] = std::ldexp(static_cast<double>(lanes[lane]), exponents_[lane]);
        }
    }

private:
    std::array<std::int32_t, theta_count> exponents_{};
};

} // namespace peptail::HWY_NAMESPACE::theta_lanes
HWY_AFTER_NAMESPACE();

#endif
