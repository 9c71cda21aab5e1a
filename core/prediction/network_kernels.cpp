#include "core/prediction/network_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/prediction/network_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace peptail::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using QuarterBlock = hn::CappedTag<float, network_block / 4>;

void add_weighted_rows(std::span<const NetworkInput> inputs, const float* matrix, std::span<float> sums) {
    const QuarterBlock floats;
    const std::size_t lanes = hn::Lanes(floats);
    for (std::size_t column = 0; column < sums.size(); column += 4 * lanes) {
        float* out = &sums[column];
        auto a = hn::LoadU(floats, out);
        auto b = hn::LoadU(floats, out + lanes);
        auto c = hn::LoadU(floats, out + 2 * lanes);
        auto d = hn::LoadU(floats, out + 3 * lanes);
        for (const auto& input : inputs) {
            const float* row = matrix + input.row * sums.size() + column;
            const auto value = hn::Set(floats, input.value);
            a = hn::Add(a, hn::Mul(value, hn::LoadU(floats, row)));
            b = hn::Add(b, hn::Mul(value, hn::LoadU(floats, row + lanes)));
            c = hn::Add(c, hn::Mul(value, hn::LoadU(floats, row + 2 * lanes)));
            d = hn::Add(d, hn::Mul(value, hn::LoadU(floats, row + 3 * lanes)));
        }
        hn::StoreU(a, floats, out);
        hn::StoreU(b, floats, out + lanes);
        hn::StoreU(c, floats, out + 2 * lanes);
        hn::StoreU(d, floats, out + 3 * lanes);
    }
}

void add_outer_product(std::span<const NetworkInput> inputs, std::span<const float> slopes, float* matrix) {
    const QuarterBlock floats;
    const std::size_t lanes = hn::Lanes(floats);
    for (const auto& input : inputs) {
        float* row = matrix + input.row * slopes.size();
        const auto value = hn::Set(floats, input.value);
        for (std::size_t block = 0; block < slopes.size(); block += network_block) {
            for (std::size_t lane = 0; lane < network_block; lane += lanes) {
                const auto step = hn::Mul(value, hn::LoadU(floats, &slopes[block + lane]));
                hn::StoreU(hn::Add(hn::LoadU(floats, row + block + lane), step), floats, row + block + lane);
            }
        }
    }
}

} // namespace
} // namespace peptail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace peptail {

HWY_EXPORT(add_weighted_rows);
HWY_EXPORT(add_outer_product);

void add_weighted_rows(std::span<const NetworkInput> inputs, const float* matrix, std::span<float> sums) {
    HWY_DYNAMIC_DISPATCH(add_weighted_rows)(inputs, matrix, sums);
}

void add_outer_product(std::span<const NetworkInput> inputs, std::span<const float> slopes, float* matrix) {
    HWY_DYNAMIC_DISPATCH(add_outer_product)(inputs, slopes, matrix);
}

} // namespace peptail
#endif
