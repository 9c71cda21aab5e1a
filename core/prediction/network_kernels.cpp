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

/// Eight sums at once hide the time that each addition takes. The width must be a multiple of eight vectors.
template <class Tag>
void add_eight_vectors(Tag floats, std::span<const NetworkInput> inputs, const float* matrix, std::span<float> sums) {
    const std::size_t lanes = hn::Lanes(floats);
    for (std::size_t column = 0; column < sums.size(); column += 8 * lanes) {
        auto a = hn::Zero(floats), b = a, c = a, d = a, e = a, f = a, g = a, h = a;
        const auto each = [&](auto work) HWY_ATTR {
            work(a, column), work(b, column + lanes), work(c, column + 2 * lanes), work(d, column + 3 * lanes);
            work(e, column + 4 * lanes), work(f, column + 5 * lanes), work(g, column + 6 * lanes),
                work(h, column + 7 * lanes);
        };
        each([&](hn::Vec<Tag>& sum, std::size_t at) HWY_ATTR { sum = hn::LoadU(floats, &sums[at]); });
        for (const auto& input : inputs) {
            const float* row = matrix + input.row * sums.size();
            const auto value = hn::Set(floats, input.value);
            each([&](hn::Vec<Tag>& sum, std::size_t at)
                     HWY_ATTR { sum = hn::Add(sum, hn::Mul(value, hn::LoadU(floats, row + at))); });
        }
        each([&](hn::Vec<Tag>& sum, std::size_t at) HWY_ATTR { hn::StoreU(sum, floats, &sums[at]); });
    }
}

HWY_FLATTEN void add_weighted_rows(std::span<const NetworkInput> inputs, const float* matrix, std::span<float> sums) {
    // NOLINTNEXTLINE(bugprone-branch-clone): the branches are alike only where vectors are short.
    if (sums.size() % (4 * network_block) == 0) {
        add_eight_vectors(hn::CappedTag<float, network_block / 2>(), inputs, matrix, sums);
    } else if (sums.size() % (2 * network_block) == 0) {
        add_eight_vectors(QuarterBlock(), inputs, matrix, sums);
    } else {
        add_eight_vectors(hn::CappedTag<float, network_block / 8>(), inputs, matrix, sums);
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
