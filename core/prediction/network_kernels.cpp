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

using Floats = hn::CappedTag<float, network_block / 2>;

/// Several sums at once hide the time that each addition takes. The width must be a multiple of `Count` vectors.
template <std::size_t Count>
void add_vectors(std::span<const NetworkInput> inputs, const float* matrix, std::span<float> sums) {
    const Floats floats;
    const std::size_t lanes = hn::Lanes(floats);
    for (std::size_t column = 0; column < sums.size(); column += Count * lanes) {
        // No array, which some instruction sets cannot hold vectors in
        auto a = hn::Zero(floats), b = a, c = a, d = a, e = a, f = a, g = a, h = a;
        const auto each = [&](auto work) HWY_ATTR {
            [&](auto&... vectors) HWY_ATTR {
                std::size_t number = 0;
                ((number < Count ? work(vectors, column + number++ * lanes) : void()), ...);
            }(a, b, c, d, e, f, g, h);
        };
        each([&](hn::Vec<Floats>& sum, std::size_t at) HWY_ATTR { sum = hn::LoadU(floats, &sums[at]); });
        for (const auto& input : inputs) {
            const float* row = matrix + input.row * sums.size();
            const auto value = hn::Set(floats, input.value);
            each([&](hn::Vec<Floats>& sum, std::size_t at)
                     HWY_ATTR { sum = hn::Add(sum, hn::Mul(value, hn::LoadU(floats, row + at))); });
        }
        each([&](hn::Vec<Floats>& sum, std::size_t at) HWY_ATTR { hn::StoreU(sum, floats, &sums[at]); });
    }
}

HWY_FLATTEN void add_weighted_rows(std::span<const NetworkInput> inputs, const float* matrix, std::span<float> sums) {
    const std::size_t vectors = sums.size() / hn::Lanes(Floats());
    if (vectors % 8 == 0) {
        add_vectors<8>(inputs, matrix, sums);
    } else if (vectors % 4 == 0) {
        add_vectors<4>(inputs, matrix, sums);
    } else {
        add_vectors<2>(inputs, matrix, sums);
    }
}

std::size_t list_fired(std::span<const float> sums, NetworkInput* fired) {
    const Floats floats;
    const hn::RebindToUnsigned<Floats> words;
    static_assert(sizeof(NetworkInput) == 2 * sizeof(std::uint32_t));
    std::size_t count = 0;
    for (std::size_t unit = 0; unit < sums.size(); unit += hn::Lanes(floats)) {
        const auto values = hn::LoadU(floats, &sums[unit]);
        const auto fires = hn::RebindMask(words, hn::Gt(values, hn::Zero(floats)));
        const auto units = hn::Add(hn::Iota(words, 0), hn::Set(words, static_cast<std::uint32_t>(unit)));
        hn::StoreInterleaved2(hn::Compress(units, fires), hn::Compress(hn::BitCast(words, values), fires), words,
                              &fired[count].row);
        count += hn::CountTrue(words, fires);
    }
    return count;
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
HWY_EXPORT(list_fired);

std::size_t list_fired(std::span<const float> sums, NetworkInput* fired) {
    return HWY_DYNAMIC_DISPATCH(list_fired)(sums, fired);
}

void add_weighted_rows(std::span<const NetworkInput> inputs, const float* matrix, std::span<float> sums) {
    HWY_DYNAMIC_DISPATCH(add_weighted_rows)(inputs, matrix, sums);
}

void add_outer_product(std::span<const NetworkInput> inputs, std::span<const float> slopes, float* matrix) {
    HWY_DYNAMIC_DISPATCH(add_outer_product)(inputs, slopes, matrix);
}

} // namespace peptail
#endif
